// Checks two diamonds on top of each other: construction order, overriders at each level, copying and offsets.
#include <cstdio>

struct A {
    int a = 1;
    virtual char f() { return 'A'; }
    virtual char g() { return 'A'; }
    virtual char h() { return 'A'; }
    void show(char stage) { std::printf("%c:%c%c%c ", stage, f(), g(), h()); }
    A() { show('A'); }
    virtual ~A() { show('a'); }
};
#define STAGE(T, lower) T() { show(#T[0]); } ~T() { show(#lower[0]); } char lower = #T[0];

struct B : virtual A { STAGE(B, b) char f() override { return b; } };
struct C : virtual A { STAGE(C, c) char g() override { return c; } };
struct D : B, C { STAGE(D, d) char h() override { return d; } };
struct E : virtual D { STAGE(E, e) char g() override { return e; } };
struct P : virtual D { STAGE(P, p) char f() override { return p; } };
struct Q : E, P { STAGE(Q, q) char h() override { return q; } };

int main() {
    {
        Q q;
        std::puts("");
        C &c = q;
        B &b = q;
        P &p = q;
        std::printf("%c%c%c %c%c%c %c%c%c\n", c.f(), c.g(), c.h(), b.f(), b.g(), b.h(), p.f(), p.g(), p.h());
        char *start = reinterpret_cast<char *>(&q);
        std::printf("%zu %td %td %td %td\n", sizeof q, (char *)&p - start, (char *)&b - start, (char *)&c - start, (char *)&q.a - start);
        q.d = '!';
        P slice = q;
        slice.show('=');
        std::puts("");
    }
    std::puts("");
}
