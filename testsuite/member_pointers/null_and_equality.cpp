// Checks that null survives conversions that move the offset, and equality of pointers reached by different routes.
#include <cstdio>

struct A { int a = 1; void f() {} };
struct B { int b = 2, c = 3; void g() { b++; } void h() { c++; } };
struct D : A, B { int d = 4; };
struct Left : B {};
struct Right : B {};
struct Both : Left, Right {};

static int B::*zeroed;
static struct { int n; void (B::*call)(); } aggregate = {1, {}};
static int B::*pass(int B::*p) { return p; }

int main() {
    int B::*none = nullptr, B::*zero = 0, B::*first = &B::b;
    int D::*converted = pass(none), D::*own_none{};
    std::printf("%d %d %d %d\n", !converted, converted == own_none, zero == zeroed, !aggregate.call);
    std::printf("%d %d\n", static_cast<int B::*>(own_none) == nullptr, bool(first));
    int D::*b_in_d = pass(first), D::*a_in_d = &A::a;
    std::printf("%d %d %d %d\n", b_in_d == first, b_in_d == a_in_d, b_in_d != &D::c, nullptr != a_in_d);
    std::printf("%d\n", pass(first) == b_in_d);

    void (B::*no_call)() = nullptr;
    void (D::*calls[])() = {no_call, nullptr, &B::g, &D::g, &B::h, &A::f};
    for (auto x : calls) {
        for (auto y : calls) std::printf("%d", x == y);
        std::printf(" %s\n", x ? "set" : "null");
    }

    int Both::*via_left = static_cast<int Left::*>(&B::b);
    int Both::*via_right = static_cast<int Right::*>(&B::b);
    Both both;
    both.*via_right = 9;
    std::printf("%d %d %d\n", via_left == via_right, both.Left::b, both.Right::b);
    auto chosen = both.Left::b ? first : own_none;
    std::printf("%d\n", D().*chosen);
}
