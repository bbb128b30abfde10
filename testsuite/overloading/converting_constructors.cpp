// Checks converting and explicit constructors in copy, direct and conditional-operator contexts.
#include <cstdio>

struct Name {
    const char *how;
    Name(const char *) : how("text") {}
    Name(long) : how("long") {}
    explicit Name(int) : how("explicit int") {}
    Name(int, int) : how("pair") {}
};

struct Target;
struct Source { operator Target(); };
struct Target {
    const char *how;
    Target(const char *h) : how(h) {}
    Target(const Source &) : how("constructor") {}
};
Source::operator Target() { return "conversion function"; }

const char *take(Name n) { return n.how; }
const char *prefer(Name) { return "user conversion"; }
const char *prefer(bool) { return "standard conversion"; }
const char *last(Name) { return "user conversion"; }
const char *last(...) { return "ellipsis"; }
Name give(int n) { if (n) return n; return {n, n}; }

struct Number { operator short() const { return 1; } };
const char *second(int) { return "promotion after"; }
const char *second(double) { return "conversion after"; }

struct Conditional { int n; explicit(sizeof(int) > 100) Conditional(int v) : n(v) {} };

int main() {
    Name copy = 1, direct(1), cast = static_cast<Name>(1), old = (Name)'c';
    std::printf("%s, %s, %s, %s\n", copy.how, direct.how, cast.how, old.how);
    std::printf("%s, %s, %s\n", take("x"), take(2), take({1, 2}));
    std::printf("%s, %s, %s\n", prefer("x"), last("x"), second(Number()));
    std::printf("%s, %s\n", give(1).how, give(0).how);
    Source loose;
    const Source fixed;
    Target a = loose, b = fixed;
    std::printf("%s, %s\n", a.how, b.how);
    for (int i = 0; i < 2; i++) std::puts((i ? direct : "literal").how);
    copy = "assigned";
    Conditional c = 4;
    std::printf("%s %d\n", copy.how, c.n);
}
