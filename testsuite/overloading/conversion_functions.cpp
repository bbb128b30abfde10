// Checks conversion functions: contextual bool, built-in operators, switch, subscripts and surrogate calls.
#include <cstdio>

struct Handle {
    int fd;
    explicit operator bool() const { return fd >= 0; }
    explicit operator long() const { return fd * 100L; }
};

struct Metres { double m; operator double() const { return m; } };
struct Index { int i; operator int() const { return i; } };
struct Text { const char *s; operator const char *() const { return s; } };
struct Slot { int n; operator int &() { return n; } };

struct Both {
    operator int() const { return 1; }
    operator double() const { return 2.5; }
    operator int() { return 3; }
};

static int square(int n) { return n * n; }
struct Callable { using F = int (*)(int); operator F() const { return square; } };

struct Base { int tag = 8; virtual operator char() const { return 'b'; } };
struct Derived : Index, Base { Derived() : Index{2} {} operator char() const override { return 'd'; } };
struct Wraps { operator Derived() const { return {}; } };

int main() {
    Handle good{3}, bad{-1};
    if (good && !bad) std::printf("%d %ld\n", bad ? 1 : 0, static_cast<long>(good));
    for (Handle h{1}; h; h.fd--) std::printf("fd %d\n", h.fd);
    Metres m{2.75};
    Index i{2};
    int truncated = m;
    std::printf("%g %d %g %d %d\n", m * 2, truncated, m + i, -i, i < m);
    Text t{"hello"};
    int values[] = {10, 20, 30};
    std::printf("%c %c %s %d\n", *t, t[1], t + i, values[i]);
    switch (i) {
    case 2: std::puts(t); break;
    }
    Slot slot{1};
    int &inside = slot;
    inside += 4;
    ++slot;
    const Both fixed;
    Both loose;
    int a = fixed, b = loose;
    double c = fixed;
    std::printf("%d %d %d %g %d\n", slot.n, a, b, c, Callable()(7));
    const Base &base = Wraps();
    std::printf("%c %c %d %g\n", char(base), base.Base::operator char(), base.tag, true ? m : 0.0);
}
