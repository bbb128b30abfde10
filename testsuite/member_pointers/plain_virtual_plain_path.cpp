// Checks a path with plain steps on both sides of a virtual one, where the base has virtual bases of its own.
// oracle: none
// g++: refuses conversions of member pointers across a virtual base
#include <cstdio>

struct Q { int q = 1; };
struct R { int r = 2; };
struct Lead { long lead[2] = {}; virtual void pad() {} };
struct B : virtual R { int b = 3; int sum() { return b + r; } };
struct V : Lead, B { int v = 4; };
struct Middle : virtual Q, virtual V { int m = 5; };
struct Front { long front[3] = {}; virtual void pad2() {} };
struct D : Front, Middle { int d = 6; };
struct Far : D { long more[5] = {}; };

static void exercise(D &d) {
    int B::*members[] = {&B::b, &R::r};
    for (int B::*in_b : members) {
        int D::*at_once = in_b;
        int V::*in_v = in_b;
        int Middle::*in_middle = in_v;
        int D::*stepwise = in_middle;
        d.*at_once += 10;
        int B::*back = (int B::*)at_once;
        int B::*back_stepwise = (int B::*)(int V::*)(int Middle::*)stepwise;
        B lone;
        std::printf("%d %d %d %d %d\n", d.*stepwise, at_once == stepwise, lone.*back, back == in_b, back_stepwise == in_b);
    }
    int (D::*sum)() = &B::sum;
    std::printf("%d %d %d\n", d.b, d.r, (d.*sum)());
}

int main() {
    D d;
    Far far;
    far.b = 30;
    exercise(d);
    exercise(far);
}
