// Checks what is deduced for values, references, arrays, functions, bases and non-deduced contexts.
#include <cstdio>
#include <initializer_list>
#include <type_traits>

template <class T> struct Type {};
template <class T> Type<T> by_value(T) { return {}; }
template <class T> Type<T> by_reference(T &) { return {}; }
template <class T> Type<T> by_const(const T &) { return {}; }
template <class T> Type<T> forwarded(T &&) { return {}; }
template <class T> Type<T> by_pointer(const T *) { return {}; }
template <class T> Type<T> by_list(std::initializer_list<T>) { return {}; }
template <class R, class A> Type<A> by_function(R (*)(A)) { return {}; }
template <class C, class T> Type<C> by_member(T C::*) { return {}; }
template <class T, int N> struct Buffer { T first; };
template <class T, int N> Type<T[N]> by_base(const Buffer<T, N> &) { return {}; }
template <class T, int R, int C> int cells(T (&)[R][C]) { return R * 10 + C; }
template <class T, int N> int length(const T (&)[N]) { return N; }
template <class T> T clamp(T x, std::type_identity_t<T> high) { return x > high ? high : x; }
template <class To, class From> To convert(From x) { return To(x); }
template <class T = double> Type<T> defaulted(T = 0) { return {}; }

#define IS(call, ...) std::printf("%d", std::is_same_v<decltype(call), Type<__VA_ARGS__>>)

int one(char) noexcept { return 1; }
int overloaded(long) { return 1; }
int overloaded(int, int) { return 2; }
struct Small : Buffer<short, 3> { int own; };

int main() {
    int n = 0, array[2] = {}, grid[2][3] = {};
    const int k = 0;
    IS(by_value(k), int), IS(by_value(array), int *), IS(by_value("x"), const char *), IS(by_value(one), int (*)(char) noexcept);
    IS(by_reference(k), const int), IS(by_reference(array), int[2]), IS(by_const("ab"), char[3]), IS(by_const(k), int);
    std::puts("");
    IS(forwarded(n), int &), IS(forwarded(k), const int &), IS(forwarded(1), int), IS(forwarded("a"), const char (&)[2]);
    IS(by_pointer(&n), int), IS(by_list({1.0, 2.0}), double), IS(by_function(one), char), IS(by_function(overloaded), long);
    std::puts("");
    IS(by_member(&Small::own), Small), IS(by_member(&Small::first), Buffer<short, 3>), IS(by_base(Small{}), short[3]);
    IS(defaulted(), double), IS(defaulted('c'), char), IS(by_value<long>(1), long), IS(by_value<>(1u), int);
    std::puts("");
    std::printf("%d %d %d %g %d\n", cells(grid), length({1, 2, 3}), length("four"), clamp(2.5, 2), convert<int>(3.9));
    double (*pointer)(int) = convert;
    std::printf("%g\n", pointer(7) / 2);
}
