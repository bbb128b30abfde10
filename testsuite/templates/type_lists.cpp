// Checks classic metaprogramming: recursive values, type lists, filters and a tagged union built from them.
#include <cstdio>
#include <new>
#include <type_traits>

template <unsigned N> struct Fibonacci { enum : unsigned long { value = +Fibonacci<N - 1>::value + Fibonacci<N - 2>::value }; };
template <> struct Fibonacci<1> { static const unsigned long value = 1; };
template <> struct Fibonacci<0> { static const unsigned long value = 0; };

template <class... T> struct List { static constexpr int size = sizeof...(T); };
template <class T, class L> struct Prepend;
template <class T, class... U> struct Prepend<T, List<U...>> { using type = List<T, U...>; };
template <template <class> class P, class L> struct Filter { using type = List<>; };
template <template <class> class P, class H, class... T> struct Filter<P, List<H, T...>> {
    using Rest = typename Filter<P, List<T...>>::type;
    using type = std::conditional_t<P<H>::value, typename Prepend<H, Rest>::type, Rest>;
};
template <class X, class... T> struct Index;
template <class X, class... T> struct Index<X, X, T...> : std::integral_constant<int, 0> {};
template <class X, class H, class... T> struct Index<X, H, T...> : std::integral_constant<int, 1 + Index<X, T...>::value> {};

template <class... T> class Variant {
    alignas(T...) unsigned char storage[(sizeof(T) | ...)];
    int tag;
    template <class U, class F> static void call(void *p, F &f) { f(*static_cast<U *>(p)); }
    struct Destroy { template <class U> void operator()(U &u) { u.~U(); } };
public:
    template <class U> Variant(U value) : tag(Index<U, T...>::value) { new (storage) U(value); }
    ~Variant() { visit(Destroy()); }
    template <class F> void visit(F f) {
        static void (*const table[])(void *, F &) = {&call<T, F>...};
        table[tag](storage, f);
    }
};

struct Noisy { ~Noisy() { std::puts("~Noisy"); } };
struct Print {
    void operator()(int n) { std::printf("int %d\n", n); }
    void operator()(double x) { std::printf("double %g\n", x); }
    void operator()(Noisy &) { std::puts("noisy"); }
};

int main() {
    using Whole = Filter<std::is_integral, List<char, float, long, void *>>::type;
    std::printf("%lu %d %d\n", +Fibonacci<60>::value, Whole::size, std::is_same_v<Whole, List<char, long>>);
    using V = Variant<int, double, Noisy>;
    V a = 1, b = 2.5;
    V c = Noisy();
    a.visit(Print());
    b.visit(Print());
    c.visit(Print());
    std::printf("%zu %zu\n", sizeof a, alignof(V));
}
