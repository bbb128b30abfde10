// Checks throw_with_nested and rethrow_if_nested through three layers, and nested_exception as a base.
#include <cstdio>
#include <exception>

class Error : public std::exception {
    const char *text;
public:
    explicit Error(const char *t) : text(t) {}
    const char *what() const noexcept override { return text; }
};
struct Own : Error, std::nested_exception { Own() : Error("own") {} };

static void read() { throw 42; }
static void parse() {
    try { read(); } catch (...) { std::throw_with_nested(Error("cannot parse")); }
}
static void load() {
    try { parse(); } catch (const std::exception &) { std::throw_with_nested(Error("cannot load")); }
}

static void explain(const std::exception &e, int depth) {
    std::printf("%*s%s\n", depth, "", e.what());
    try {
        std::rethrow_if_nested(e);
    } catch (const std::exception &inner) {
        explain(inner, depth + 1);
    } catch (int code) {
        std::printf("%*scode %d\n", depth + 1, "", code);
    }
}

int main() {
    try { load(); } catch (const Error &e) { explain(e, 0); }
    explain(Error("alone"), 0);
    try {
        try { read(); } catch (int) { throw Own(); }
    } catch (const std::nested_exception &n) {
        std::printf("%d\n", n.nested_ptr() != nullptr);
        explain(dynamic_cast<const std::exception &>(n), 0);
    }
    std::printf("%d\n", Own().nested_ptr() == nullptr);
}
