// Checks auto and decltype by the overloads that their results select and the objects that they alias.
#include <cstdio>

static const char *kind(int &) { return "int&"; }
static const char *kind(const int &) { return "const int&"; }
static const char *kind(int &&) { return "int&&"; }

static int global = 1;
static int &reference() { std::puts("reference called"); return global; }
static auto half(int n) -> decltype(n / 2.0) { return n / 2.0; }
int never_defined();

struct Box {
    int n;
    using Self = Box;
    static const int limit = 3;
    auto get() const -> decltype((n)) { return n; }
    auto copy() const -> Self;
};
auto Box::copy() const -> Self { return *this; }

int main() {
    const int fixed = 5;
    int array[3] = {1, 2, 3};
    auto copy = fixed;
    auto &alias = fixed;
    auto &&left = copy;
    auto &&right = 7;
    auto decayed = array, second = array + 1;
    auto &whole = array;
    const auto *viewed = decayed;
    std::printf("%s, %s, %s, %s\n", kind(copy), kind(alias), kind(*viewed), kind(*second));
    std::printf("%s, %s\n", kind(static_cast<decltype(left)>(left)), kind(static_cast<decltype(right)>(right)));
    std::printf("%zu %zu\n", sizeof decayed, sizeof whole);
    auto detached = reference();
    decltype(reference()) attached = global;
    decltype(global) plain = global;
    decltype((global)) parenthesized = global;
    decltype(never_defined()) braced{4};
    detached += 10, attached += 100, plain += 1000, parenthesized += braced;
    std::printf("%d %d %d\n", global, detached, plain);
    const Box box{8};
    decltype(box.n) member = 0;
    decltype(box)::Self other = box.copy();
    std::printf("%s, %s, %s, %d\n", kind(member), kind(box.get()), kind(other.n), decltype(other)::limit);
    auto function = half;
    auto one{1u};
    using Ref = int &;
    Ref &&collapsed = copy;
    std::printf("%g %u %s\n", function(3), one - 2, kind(static_cast<decltype(collapsed)>(collapsed)));
}
