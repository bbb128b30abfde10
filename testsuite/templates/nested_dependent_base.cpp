// Checks that a base that is a member of the template is dependent.
#include <cstdio>
int v = 1;
struct B {
    int v = 2;
};
template <int N> struct BN : B {};
template <class T> struct A {
    static constexpr int k = sizeof(T);
    struct I : B {};
    struct J : I {
        int g() { return v; }
    };
    struct K : BN<k> {
        int g() { return v; }
    };
};
int main() { printf("%d %d\n", A<int>::J().g(), A<int>::K().g()); }
