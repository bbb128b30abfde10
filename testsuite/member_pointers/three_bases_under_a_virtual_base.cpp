// Checks a pointer into the middle one of three bases of a virtual base: inwards, back, and to either neighbour.
// oracle: none
// g++: refuses conversions of member pointers across a virtual base
#include <cstdio>

struct A { long a = 1; };
struct B { int other = 0, field = 2; int read() { return field; } };
struct C { long c = 3; };
struct D : A, B, C { int d = 4; };
struct E : virtual D { int e = 5; };
struct Far : E { long pad[7] = {}; };

static void exercise(E &e, int value) {
    int B::*in_b = &B::field;
    int E::*in_e = in_b;
    e.*in_e = value;
    std::printf("%d %d\n", e.field, &(e.*in_e) == &e.field);

    int B::*back = (int B::*)in_e;
    int A::*in_a = (int A::*)in_e;
    int C::*in_c = (int C::*)in_e;
    int D::*in_d = (int D::*)in_e;
    B lone;
    A &a = e;
    C &c = e;
    D &d = e;
    std::printf("%d %d %d %d %d\n", lone.*back, back == in_b, a.*in_a, c.*in_c, d.*in_d);

    int E::*from_a = in_a, E::*from_c = in_c;
    std::printf("%d %d %d\n", from_a == in_e, from_c == in_e, e.*from_c);

    int (E::*read)() = &B::read;
    std::printf("%d %d %d\n", (e.*read)(), (a.*(int (A::*)())read)(), (c.*(int (C::*)())read)());
}

int main() {
    E e;
    Far far;
    exercise(e, 20);
    exercise(far, 30);
}
