// The algorithms that the containers are built from, and that come with any of them.
#pragma once
#include <bits/iterator.h>
#include <bits/minmax.h>

namespace std {

// The default comparisons. An algorithm takes one as a default argument instead of having a second overload.
struct __less {
    template <class A, class B> constexpr bool operator()(A&& a, B&& b) const { return bool(a < b); }
};
struct __equal {
    template <class A, class B> constexpr bool operator()(A&& a, B&& b) const { return bool(a == b); }
};

// [alg.copy], [alg.move], [alg.swap], [alg.fill]
template <class In, class Out>
constexpr Out copy(In first, In last, Out out) {
    for (; first != last; ++first, (void)++out) *out = *first;
    return out;
}

template <class In, class Out>
constexpr Out copy_backward(In first, In last, Out out) {
    while (first != last) *--out = *--last;
    return out;
}

template <class In, class Out>
constexpr Out move(In first, In last, Out out) {
    for (; first != last; ++first, (void)++out) *out = std::move(*first);
    return out;
}

template <class In, class Out>
constexpr Out move_backward(In first, In last, Out out) {
    while (first != last) *--out = std::move(*--last);
    return out;
}

template <class A, class B>
constexpr void iter_swap(A a, B b) { swap(*a, *b); }

template <class A, class B>
constexpr B swap_ranges(A first, A last, B other) {
    for (; first != last; ++first, (void)++other) swap(*first, *other);
    return other;
}

template <class It, class T>
constexpr void fill(It first, It last, const T& value) {
    for (; first != last; ++first) *first = value;
}

template <class Out, class Size, class T>
constexpr Out fill_n(Out out, Size count, const T& value) {
    for (ptrdiff_t n = count; n > 0; --n, (void)++out) *out = value;
    return out;
}

// Euclid's algorithm, under the name that g++'s library exposes and contest programs use.
template <class T>
constexpr T __gcd(T a, T b) {
    while (b != 0) {
        T rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

// The floor of the binary logarithm, likewise.
template <class T>
constexpr T __lg(T n) {
    T log = 0;
    for (; n > 1; n /= 2) ++log;
    return log;
}

// [alg.find], [mismatch]
template <class It, class T>
constexpr It find(It first, It last, const T& value) {
    if constexpr (__is_arithmetic(T) && (__is_same(It, __pointer_iterator<T>) || __is_same(It, __pointer_iterator<const T>))) {
        // Four elements for each test of the end.
        const T* at = first.base();
        while (last.base() - at >= 4 && at[0] != value && at[1] != value && at[2] != value && at[3] != value) at += 4;
        first += at - first.base();
    }
    while (first != last && !(*first == value)) ++first;
    return first;
}

template <class A, class B, class Equal = __equal>
constexpr pair<A, B> mismatch(A first, A last, B other, Equal same = {}) {
    while (first != last && same(*first, *other)) ++first, (void)++other;
    return {first, other};
}

template <class A, class B, class Equal = __equal>
constexpr pair<A, B> mismatch(A first, A last, B other, B other_last, Equal same = {}) {
    while (first != last && other != other_last && same(*first, *other)) ++first, (void)++other;
    return {first, other};
}

// [alg.equal]
template <class A, class B, class Equal = __equal>
constexpr bool equal(A first, A last, B other, Equal same = {}) {
    for (; first != last; ++first, (void)++other)
        if (!same(*first, *other)) return false;
    return true;
}

template <class A, class B, class Equal = __equal>
constexpr bool equal(A first, A last, B other, B other_last, Equal same = {}) {
    if constexpr (__random_access<A> && __random_access<B>)
        if (last - first != other_last - other) return false;
    for (; first != last && other != other_last; ++first, (void)++other)
        if (!same(*first, *other)) return false;
    return first == last && other == other_last;
}

// [alg.lex.comparison]
template <class A, class B, class Less = __less>
constexpr bool lexicographical_compare(A first, A last, B other, B other_last, Less less = {}) {
    for (; first != last && other != other_last; ++first, (void)++other) {
        if (less(*first, *other)) return true;
        if (less(*other, *first)) return false;
    }
    return first == last && other != other_last;
}

// The three-way comparison of two containers [container.opt.reqmts].
template <class It>
constexpr auto __compare_ranges(It first, It last, It other, It other_last) {
    using Order = decltype(std::__synth_three_way(*first, *other));
    for (; first != last && other != other_last; ++first, (void)++other) {
        if constexpr (__is_arithmetic(__value_of<It>)) {
            if (*first != *other) return std::__synth_three_way(*first, *other);
        } else {
            if (Order order = std::__synth_three_way(*first, *other); order != 0) return order;
        }
    }
    return Order((first != last) <=> (other != other_last));
}

// [lower.bound]
template <class It, class T, class Less = __less>
constexpr It lower_bound(It first, It last, const T& value, Less less = {}) {
    for (auto n = std::distance(first, last); n > 0;) {
        auto half = n / 2;
        It middle = std::next(first, half);
        if (less(*middle, value)) {
            first = ++middle;
            n -= half + 1;
        } else {
            n = half;
        }
    }
    return first;
}

// [alg.remove], under a reserved name: erase_if needs it, and programs without <algorithm> define their own remove_if.
template <class It, class Predicate>
constexpr It __remove_if(It first, It last, Predicate& matches) {
    while (first != last && !matches(*first)) ++first;
    if (first == last) return first;
    It out = first;
    while (++first != last) {
        if (!matches(*first)) {
            *out = std::move(*first);
            ++out;
        }
    }
    return out;
}

} // namespace std
