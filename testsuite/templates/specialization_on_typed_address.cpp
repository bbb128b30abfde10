// Checks that the parts of the type of a non-type parameter are deduced from its argument.
#include <cstdio>
template <auto> struct V {};
template <class T> struct U;
template <class T, T *P> struct U<V<P>> {
    static constexpr int v = sizeof(T);
};
template <class T> struct M;
template <class C, class R, R C::*P> struct M<V<P>> {
    static constexpr int v = sizeof(R);
};
int x;
struct K {
    double d;
};
int main() { std::printf("%d %d\n", U<V<&x>>::v, M<V<&K::d>>::v); }
