// A bit-field that is wider than an int computes in its declared type, not in its own width.
#include <cstdio>

struct S {
    unsigned long long a : 40;
    long long b : 40;
};

S s;
S &next() {
    std::puts("next");
    return s;
}

void show(unsigned long long n) { std::printf("%llx\n", n); }

int main() {
    int d = -7;
    s.a = 100;
    s.a /= d;
    show(s.a);
    s.a = 0xffffffffff;
    s.a /= -1;
    show(s.a);
    s.a = 0xffffffffff;
    s.a %= d;
    show(s.a);
    int far = 45;
    next().a >>= far;
    show(s.a);
    s.b = -1;
    s.b /= 2u;
    show(s.b);
    s.a = 0xfffffffffe;
    show(s.a++ + 2);
    show(--s.a << 8);
    show((s.a = 0xffffffffff) + 1);
    show((s.a -= 1) * 16);
    show((s.a >>= 4) << 20);
}
