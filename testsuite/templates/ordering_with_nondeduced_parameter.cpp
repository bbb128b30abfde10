// Checks that a parameter from which nothing is deduced is not compared in partial ordering.
#include <cstdio>
template <class T> struct id {
    using type = T;
};
template <class T> int f(T, typename T::a) { return 1; }
template <class T> int f(T *, typename T::b) { return 2; }
template <class T, class U> struct S {
    static constexpr int v = 0;
};
template <class T> struct S<T, typename T::a> {
    static constexpr int v = 1;
};
template <class T> struct S<T *, typename T::a> {
    static constexpr int v = 2;
};
template <class T> int g(T, typename id<T>::type) { return 1; }
template <class T> int g(T *, int *) { return 2; }
struct X {
    using a = int;
    using b = int;
};
template <class T> int h(T, T) { return 1; }
template <class T> int h(T, typename id<T>::type) { return 2; }
int main() { std::printf("%d\n", h(1, 1)); }
