// The index field is remapped where two classes list their virtual bases in different orders.
// oracle: none
// g++: refuses conversions of member pointers across a virtual base
#include <cstdio>

struct Q { int q = 1; };
struct R { int r = 2; };
struct W { int w = 3; };
struct X { int x = 4; };
struct Y { int y = 5; };
struct Z { int z = 6; };
struct C : virtual W, virtual X, virtual Y, virtual Z { int c = 7; };
struct First : virtual Q, virtual R, virtual W, virtual Z, virtual Y { int f = 8; };
struct D : First, C { int d = 9; };
struct Shared : virtual First, virtual C { int s = 10; };

int main() {
    int C::*members[] = {&C::c, &W::w, &X::x, &Y::y, &Z::z};
    C c;
    D d;
    Shared shared;
    for (int C::*in_c : members) {
        int D::*in_d = in_c;
        int Shared::*in_shared = in_c;  // for &C::c, index 0 becomes C's own position
        d.*in_d += 10;
        shared.*in_shared += 20;
        int C::*from_d = (int C::*)in_d;
        int C::*from_shared = (int C::*)in_shared;
        std::printf("%d %d %d %d\n", c.*from_d, c.*from_shared, from_d == in_c, from_shared == in_c);
    }
    std::printf("%d %d %d %d %d\n", d.c, d.w, d.x, d.y, d.z);
    std::printf("%d %d %d %d %d\n", shared.c, shared.w, shared.x, shared.y, shared.z);

    int D::*direct = &X::x;
    int D::*stepwise = members[2];
    std::printf("%d\n", direct == stepwise);
}
