// Checks which reference overload each value category picks, and when binding makes a copy.
#include <cstdio>

const char *pick(int &) { return "&"; }
const char *pick(const int &) { return "const&"; }
const char *pick(int &&) { return "&&"; }
const char *pick(const int &&) { return "const&&"; }

static int global = 1;
int value() { return 2; }
int &lvalue() { return global; }
int &&xvalue() { return static_cast<int &&>(global); }
const char *named(int &&n) { return pick(n); }
bool same(const int &a, const int &b) { return &a == &b; }
void advance(const char *&text) { ++text; }
int &larger(int &a, int &b) { return a > b ? a : b; }

struct Holder { int n; };
struct Converts { operator int &() const { return global; } };

int main() {
    int n = 3;
    const int k = 4;
    long wide = 5;
    std::printf("%s %s %s %s\n", pick(n), pick(k), pick(1), pick(wide));
    std::printf("%s %s %s %s\n", pick(value()), pick(lvalue()), pick(xvalue()), named(1));
    std::printf("%s %s %s\n", pick(++n), pick(wide++), pick(static_cast<const int &&>(k)));
    std::printf("%s %s %s\n", pick(wide ? n : global), pick(wide ? n : k), pick(wide ? n : 0));
    std::printf("%s %s %s\n", pick(Holder().n), pick(+n), pick(Converts()));
    std::printf("%d %d %d\n", same(n, n), same(wide, wide), same(global, xvalue()));
    const long &direct = wide;
    const int &converted = wide;
    int &&temporary = n + 1;
    wide = 60;
    temporary *= 2;
    std::printf("%ld %d %d\n", direct, converted, temporary);
    larger(n, global) = 0;
    lvalue()++;
    const char *text = "abc";
    advance(text);
    int *p = &n;
    const int *const &view = p;
    p = &global;
    std::printf("%d %d %s %d\n", n, global, text, *view);
}
