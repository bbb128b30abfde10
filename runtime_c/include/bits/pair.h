// pair ([pairs]), integer sequences ([intseq]) and the tuple protocol ([tuple.helper]).
#pragma once
#include <bits/ordering.h>

namespace std {

template <class T, T... Is> struct integer_sequence {
    using value_type = T;
    static constexpr size_t size() noexcept { return sizeof...(Is); }
};
template <size_t... Is> using index_sequence = integer_sequence<size_t, Is...>;
template <class T, T N> using make_integer_sequence = __make_integer_seq<integer_sequence, T, N>;
template <size_t N> using make_index_sequence = __make_integer_seq<integer_sequence, size_t, N>;
template <class... Ts> using index_sequence_for = make_index_sequence<sizeof...(Ts)>;

template <class T> struct tuple_size;
template <class T> requires requires { tuple_size<T>::value; }
struct tuple_size<const T> : integral_constant<size_t, tuple_size<T>::value> {};
template <class T> inline constexpr size_t tuple_size_v = tuple_size<T>::value;
template <size_t I, class T> struct tuple_element;
template <size_t I, class T> using tuple_element_t = typename tuple_element<I, T>::type;
template <size_t I, class T> struct tuple_element<I, const T> { using type = const tuple_element_t<I, T>; };

template <class... Ts> class tuple;

struct piecewise_construct_t { explicit piecewise_construct_t() = default; };
inline constexpr piecewise_construct_t piecewise_construct{};

template <class T1, class T2> struct [[unplus::role("pair")]] pair {
    using first_type = T1;
    using second_type = T2;

    T1 first;
    T2 second;

    constexpr pair() requires(__is_constructible(T1) && __is_constructible(T2)) : first(), second() {}
    pair(const pair&) = default;
    pair(pair&&) = default;

    constexpr explicit(!__is_convertible(const T1&, T1) || !__is_convertible(const T2&, T2)) pair(const T1& a, const T2& b)
        requires(__is_constructible(T1, const T1&) && __is_constructible(T2, const T2&))
        : first(a), second(b) {}

    template <class U1 = T1, class U2 = T2> requires(__is_constructible(T1, U1) && __is_constructible(T2, U2))
    constexpr explicit(!__is_convertible(U1, T1) || !__is_convertible(U2, T2)) pair(U1&& a, U2&& b)
        : first(std::forward<U1>(a)), second(std::forward<U2>(b)) {}

    template <class U1, class U2> requires(__is_constructible(T1, const U1&) && __is_constructible(T2, const U2&))
    constexpr explicit(!__is_convertible(const U1&, T1) || !__is_convertible(const U2&, T2)) pair(const pair<U1, U2>& other)
        : first(other.first), second(other.second) {}

    template <class U1, class U2> requires(__is_constructible(T1, U1) && __is_constructible(T2, U2))
    constexpr explicit(!__is_convertible(U1, T1) || !__is_convertible(U2, T2)) pair(pair<U1, U2>&& other)
        : first(std::forward<U1>(other.first)), second(std::forward<U2>(other.second)) {}

    template <class... Args1, class... Args2>
    constexpr pair(piecewise_construct_t, tuple<Args1...> a, tuple<Args2...> b)
        : pair(a, b, index_sequence_for<Args1...>(), index_sequence_for<Args2...>()) {}

    constexpr pair& operator=(const pair& other) requires(__is_assignable(T1&, const T1&) && __is_assignable(T2&, const T2&)) {
        first = other.first;
        second = other.second;
        return *this;
    }
    constexpr pair& operator=(pair&& other) noexcept(__is_nothrow_assignable(T1&, T1) && __is_nothrow_assignable(T2&, T2))
        requires(__is_assignable(T1&, T1) && __is_assignable(T2&, T2)) {
        first = std::forward<T1>(other.first);
        second = std::forward<T2>(other.second);
        return *this;
    }
    template <class U1, class U2> requires(__is_assignable(T1&, const U1&) && __is_assignable(T2&, const U2&))
    constexpr pair& operator=(const pair<U1, U2>& other) {
        first = other.first;
        second = other.second;
        return *this;
    }
    template <class U1, class U2> requires(__is_assignable(T1&, U1) && __is_assignable(T2&, U2))
    constexpr pair& operator=(pair<U1, U2>&& other) {
        first = std::forward<U1>(other.first);
        second = std::forward<U2>(other.second);
        return *this;
    }

    constexpr void swap(pair& other) noexcept(__is_nothrow_constructible(pair, pair) && __is_nothrow_assignable(pair&, pair)) {
        using std::swap;
        swap(first, other.first);
        swap(second, other.second);
    }

private:
    // <tuple>'s get is found by argument-dependent lookup.
    template <class... Args1, class... Args2, size_t... I1, size_t... I2>
    constexpr pair(tuple<Args1...>& a, tuple<Args2...>& b, index_sequence<I1...>, index_sequence<I2...>)
        : first(std::forward<Args1>(get<I1>(a))...), second(std::forward<Args2>(get<I2>(b))...) {}
};
template <class T1, class T2> pair(T1, T2) -> pair<T1, T2>;

template <class T1, class T2> constexpr bool operator==(const pair<T1, T2>& a, const pair<T1, T2>& b) {
    return a.first == b.first && a.second == b.second;
}
template <class T1, class T2>
constexpr common_comparison_category_t<__synth_three_way_t<T1>, __synth_three_way_t<T2>> operator<=>(const pair<T1, T2>& a, const pair<T1, T2>& b) {
    if (auto order = std::__synth_three_way(a.first, b.first); order != 0) return order;
    return std::__synth_three_way(a.second, b.second);
}
template <class T1, class T2>
constexpr auto swap(pair<T1, T2>& a, pair<T1, T2>& b) noexcept(noexcept(a.swap(b)))
    -> decltype(void(swap(a.first, b.first)), void(swap(a.second, b.second))) {
    a.swap(b);
}

template <class T1, class T2>
constexpr pair<unwrap_ref_decay_t<T1>, unwrap_ref_decay_t<T2>> make_pair(T1&& a, T2&& b) {
    return pair<unwrap_ref_decay_t<T1>, unwrap_ref_decay_t<T2>>(std::forward<T1>(a), std::forward<T2>(b));
}

template <class T1, class T2> struct tuple_size<pair<T1, T2>> : integral_constant<size_t, 2> {};
template <size_t I, class T1, class T2> struct tuple_element<I, pair<T1, T2>> { using type = __type_pack_element<I, T1, T2>; };

template <size_t I, class T1, class T2> constexpr __type_pack_element<I, T1, T2>& get(pair<T1, T2>& p) noexcept {
    if constexpr (I == 0) return p.first;
    else return p.second;
}
template <size_t I, class T1, class T2> constexpr const __type_pack_element<I, T1, T2>& get(const pair<T1, T2>& p) noexcept {
    if constexpr (I == 0) return p.first;
    else return p.second;
}
template <size_t I, class T1, class T2> constexpr __type_pack_element<I, T1, T2>&& get(pair<T1, T2>&& p) noexcept {
    if constexpr (I == 0) return std::forward<T1>(p.first);
    else return std::forward<T2>(p.second);
}
template <size_t I, class T1, class T2> constexpr const __type_pack_element<I, T1, T2>&& get(const pair<T1, T2>&& p) noexcept {
    if constexpr (I == 0) return std::forward<const T1>(p.first);
    else return std::forward<const T2>(p.second);
}

}  // namespace std
