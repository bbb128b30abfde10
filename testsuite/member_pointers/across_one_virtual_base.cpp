// Member pointers convert into a class across a virtual base, and back.
// oracle: none
// g++: refuses conversions of member pointers across a virtual base
#include <cstdio>

struct A { int a = 1; };
struct B { int b = 2; virtual int twice() { return 2 * b; } };
struct C { int c = 3; };
struct D : A, B, C { int d = 4; };
struct E : virtual D { int e = 5; };
struct Wide : E { long pad[5] = {}; int twice() override { return 100 + b; } };

int main() {
    int B::*in_b = &B::b;
    int E::*in_e = in_b;
    int (E::*call)() = &B::twice;
    E plain;
    Wide wide;
    E &far = wide;  // D is at another distance from E here
    far.*in_e = 20;
    std::printf("%d %d %d\n", plain.*in_e, far.*in_e, wide.b);
    std::printf("%d %d\n", (plain.*call)(), (far.*call)());

    int B::*back = (int B::*)in_e;
    B lone;
    std::printf("%d %d\n", lone.*back, back == in_b);

    int C::*sideways = (int C::*)in_e;  // valid for a C that is part of a D
    C &part = wide;
    std::printf("%d\n", part.*sideways);

    int B::*none = nullptr;
    int E::*still_none = none;
    std::printf("%d %d\n", still_none == nullptr, (int B::*)still_none == nullptr);
}
