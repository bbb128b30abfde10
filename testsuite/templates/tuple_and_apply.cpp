// Checks a recursive tuple with get, apply, tie and the structured binding protocol.
#include <cstddef>
#include <cstdio>
#include <type_traits>
#include <utility>

template <class... T> struct Tuple {};
template <class Head, class... Tail>
struct Tuple<Head, Tail...> : Tuple<Tail...> {
    Head head;
    Tuple(Head h, Tail... t) : Tuple<Tail...>(std::forward<Tail>(t)...), head(std::forward<Head>(h)) {}
    template <class H, class... U> void operator=(const Tuple<H, U...> &o) {
        head = o.head;
        if constexpr (sizeof...(U) > 0) Tuple<Tail...>::operator=(static_cast<const Tuple<U...> &>(o));
    }
};

template <std::size_t I, class Head, class... Tail>
auto &get(Tuple<Head, Tail...> &t) {
    if constexpr (I == 0) return t.head;
    else return get<I - 1>(static_cast<Tuple<Tail...> &>(t));
}

template <class... T> struct std::tuple_size<Tuple<T...>> : std::integral_constant<std::size_t, sizeof...(T)> {};
template <std::size_t I, class... T> struct std::tuple_element<I, Tuple<T...>> {
    using type = std::remove_reference_t<decltype(::get<I>(std::declval<Tuple<T...> &>()))>;
};

template <class... T> Tuple<std::decay_t<T>...> make(T &&...x) { return {std::forward<T>(x)...}; }
template <class... T> Tuple<T &...> tie(T &...x) { return {x...}; }

template <class F, class T, std::size_t... I>
decltype(auto) apply(F &&f, T &t, std::index_sequence<I...>) { return f(get<I>(t)...); }
template <class F, class... T>
decltype(auto) apply(F &&f, Tuple<T...> &t) { return apply(f, t, std::index_sequence_for<T...>{}); }

static int report(int n, const char *s, double x) { return std::printf("%d %s %g\n", n, s, x); }

int main() {
    auto t = make(1, "two", 3.5);
    get<0>(t) += 10;
    std::printf("%d\n", apply(report, t));
    auto &[n, s, x] = t;
    x *= 2;
    s++;
    apply(report, t);
    long wide = 0;
    double real = 0;
    tie(wide, real) = make(n, 0.25f);
    std::printf("%ld %g %zu %zu\n", wide, real, sizeof t, sizeof(Tuple<char, char, int>));
}
