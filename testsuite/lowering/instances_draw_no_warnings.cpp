// Code that C compilers warn of only because a template argument made it constant.
#include <cstdio>
#include <type_traits>
template <class T> bool negative(T v) { return v < 0; }
template <class T> bool in_range(T v) { return v >= 0 && v <= 255; }
template <int N> int loop() { int s = 0; for (unsigned i = 0; i < N; i++) s++; return s; }
template <class F> bool set(F* f) { return f != nullptr; }
template <int* P> bool has() { return P != nullptr && P; }
template <int N> int divide(int v) { return N ? v / N : 0; }
template <int N> int shift(int v) { return N < 32 ? v << N : 0; }
template <class... T> int count(T... t) { int unused = 0; int all[] = {0, (t, 0)...}; return sizeof all / sizeof *all; }
template <class T> void only_if(T v) { int extra = 1; if constexpr (sizeof(T) > 4) printf("%d\n", extra + (int)v); }
template <class T> int sign(T v) { if constexpr (std::is_signed_v<T>) return v < 0; else return 0; }
template <class T> bool truth(T a, T b) { return a * b; }
template <bool B> int pick() { if (B) return 1; if (!B) return 2; }
int global;
int main() {
    printf("%d %d %d %d\n", negative(1u), in_range((unsigned char)3), loop<0>(), has<&global>());
    printf("%d %d %d\n", divide<0>(4), shift<40>(1), count(1, 2));
    only_if('c'); printf("%d %d %d\n", sign(2u), truth(2, 3), pick<true>());
}
