// Checks conversions step by step into a class whose two sides have different virtual bases, and every way back.
// oracle: none
// g++: refuses conversions of member pointers across a virtual base
#include <cstdio>

struct A { int before = 0, field = 1; };
struct B { int b = 2; };
struct C { int c = 3; };
struct D : virtual A { int d = 4; };
struct E : virtual B { int e = 5; };
struct F : C, D, E { int f = 6; };

int main() {
    int A::*in_a = &A::field;
    int D::*in_d = in_a;
    int F::*in_f = in_d;
    A a;
    D d;
    F f;
    d.*in_d = 10;
    f.*in_f = 100;
    D &d_in_f = f;
    std::printf("%d %d %d\n", d.field, f.field, d_in_f.*in_d);

    int D::*back_d = (int D::*)in_f;
    int A::*back_a = (int A::*)in_f;
    std::printf("%d %d %d %d %d\n", d.*back_d, d_in_f.*back_d, a.*back_a, back_d == in_d, back_a == in_a);

    // This one names nothing in a B, so it is never applied; it is still not null.
    int B::*meaningless = (int B::*)in_f;
    std::printf("%d\n", meaningless != nullptr);

    // B is E's first virtual base and F's second.
    int E::*in_e = &B::b;
    int F::*b_in_f = in_e;
    int F::*e_in_f = &E::e;
    E e;
    f.*b_in_f = 200;
    f.*e_in_f = 500;
    std::printf("%d %d %d %d\n", f.b, f.e, e.*(int E::*)b_in_f, e.*(int E::*)e_in_f);
    int F::*direct = in_a;
    std::printf("%d %d\n", direct == in_f, b_in_f == in_f);
}
