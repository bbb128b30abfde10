// Checks statements that parse as declarations or as expressions according to what their names are.
// cflags: -Wno-parentheses
#include <cstdio>

#pragma GCC diagnostic ignored "-Wparentheses"
#pragma GCC diagnostic ignored "-Wvexing-parse"

struct T {
    int n;
    T(int v = 0) : n(v) { std::printf("T(%d)\n", n); }
    T(int a, int b) : n(a * b) { std::printf("T(%d, %d)\n", a, b); }
    T *operator->() { return this; }
    void operator<<(int k) { std::printf("shift %d\n", n << k); }
};

struct Factor {
    int n;
    void operator*(int k) { std::printf("times %d\n", n * k); }
};

int a = 3, b = 4;

int main() {
    T(a)->n = 7;
    T(a) << 2;
    T(a, b);
    T{a};
    {
        T(a);
        T(*p) = &a;
        T(c)(5);
        T(d[2]) = {1, 2};
        std::printf("%d %d %d\n", p->n, c.n, d[1].n);
    }
    T function();
    T takes(int(a));
    T object((int(a)));
    std::printf("%d\n", function().n);
    std::printf("%d %d\n", takes(8).n, object.n);
    {
        Factor T = {6};
        T * b;
        std::printf("%d\n", (a) - b);
    }
    typedef long L;
    std::printf("%ld %zu %zu\n", (L) - b, sizeof(L) * 2, sizeof(L(1)));
    std::printf("%d\n", (a < b) > (b < a));
}

T function() { return T(11); }
T takes(int n) { return n; }
