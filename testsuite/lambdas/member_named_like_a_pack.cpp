// Checks that a member's name in a lambda is not taken for a pack.
#include <cstdio>
template <class... T> int sum(T... t) { return (0 + ... + t); }
struct P {
    int a;
};
template <class... A, class... B> int f(P p, int (*)(A...), B... b) { return 0; }
template <class... A> struct O {
    template <class... B> static int go(A... a, B... b) {
        P p{5};
        return sum([&] { return p.a + b; }()...);
    }
};
int main() { std::printf("%d\n", O<int>::go(1, 2, 3)); }
