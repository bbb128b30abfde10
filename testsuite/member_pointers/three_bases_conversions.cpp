// Checks a pointer into the middle one of three bases: to the derived class, back, and to either neighbour.
#include <cstdio>

struct A { long a = 1; };
struct B { int other = 0, field = 2; int read() { return field; } };
struct C { long c = 3; };
struct D : A, B, C { int d = 4; };

int main() {
    int B::*in_b = &B::field;
    int D::*in_d = in_b;
    D d;
    d.*in_d = 20;
    std::printf("%d %d\n", d.field, d.*in_b);

    int B::*back = (int B::*)in_d;
    B lone;
    std::printf("%d %d\n", lone.*back, back == in_b);

    // These two work on an A or a C that is part of a D.
    int A::*in_a = (int A::*)in_d;
    int C::*in_c = (int C::*)in_d;
    A &a = d;
    C &c = d;
    a.*in_a += 1;
    c.*in_c += 2;
    std::printf("%d %d %d\n", d.field, a.*in_a, c.*in_c);
    int D::*from_a = in_a, D::*from_c = in_c;
    std::printf("%d %d\n", from_a == in_d, from_c == in_d);

    int (D::*read)() = &B::read;
    auto read_a = (int (A::*)())read;
    auto read_b = (int (B::*)())read;
    auto read_c = (int (C::*)())read;
    std::printf("%d %d %d %d\n", (d.*read)(), (a.*read_a)(), (lone.*read_b)(), (c.*read_c)());
}
