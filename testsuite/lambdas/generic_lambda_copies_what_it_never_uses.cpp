// Checks that a generic lambda captures nothing for an unevaluated operand or a member's name.
#include <cstdio>
struct N {
    N() = default;
    N(const N &) { std::puts("copy"); }
};
struct S {
    int n = 3;
};
int main() {
    N n;
    auto l = [=](auto s) { return (int)sizeof(n) + s.n; };
    std::printf("%d\n", l(S{}));
}
