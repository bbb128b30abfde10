// The algorithms on sorted sequences [alg.binary.search], [alg.merge], [alg.set.operations].
#pragma once
#include <bits/algobase.h>

namespace std {

template <class It, class Less = __less>
constexpr It is_sorted_until(It first, It last, Less less = {}) {
    if (first == last) return last;
    for (It next = first; ++next != last; first = next)
        if (less(*next, *first)) return next;
    return last;
}

template <class It, class Less = __less>
constexpr bool is_sorted(It first, It last, Less less = {}) { return std::is_sorted_until(first, last, less) == last; }

template <class It, class Predicate>
constexpr It partition_point(It first, It last, Predicate matches) {
    return std::lower_bound(first, last, 0, [&](auto&& element, int) { return matches(element); });
}

template <class It, class T, class Less = __less>
constexpr It upper_bound(It first, It last, const T& value, Less less = {}) {
    for (auto n = std::distance(first, last); n > 0;) {
        auto half = n / 2;
        It middle = std::next(first, half);
        if (less(value, *middle)) {
            n = half;
        } else {
            first = ++middle;
            n -= half + 1;
        }
    }
    return first;
}

template <class It, class T, class Less = __less>
constexpr pair<It, It> equal_range(It first, It last, const T& value, Less less = {}) {
    first = std::lower_bound(first, last, value, less);
    return {first, std::upper_bound(first, last, value, less)};
}

template <class It, class T, class Less = __less>
constexpr bool binary_search(It first, It last, const T& value, Less less = {}) {
    first = std::lower_bound(first, last, value, less);
    return first != last && !less(value, *first);
}

template <class A, class B, class Out, class Less = __less>
constexpr Out merge(A a, A a_last, B b, B b_last, Out out, Less less = {}) {
    for (; a != a_last && b != b_last; ++out) {
        if (less(*b, *a)) *out = *b, (void)++b;
        else *out = *a, (void)++a;
    }
    return std::copy(b, b_last, std::copy(a, a_last, out));
}

template <class A, class B, class Less = __less>
constexpr bool includes(A a, A a_last, B b, B b_last, Less less = {}) {
    for (; b != b_last; ++a) {
        if (a == a_last || less(*b, *a)) return false;
        if (!less(*a, *b)) ++b;
    }
    return true;
}

template <class A, class B, class Out, class Less = __less>
constexpr Out set_union(A a, A a_last, B b, B b_last, Out out, Less less = {}) {
    for (; a != a_last && b != b_last; ++out) {
        if (less(*a, *b)) *out = *a, (void)++a;
        else if (less(*b, *a)) *out = *b, (void)++b;
        else *out = *a, (void)++a, (void)++b;
    }
    return std::copy(b, b_last, std::copy(a, a_last, out));
}

template <class A, class B, class Out, class Less = __less>
constexpr Out set_intersection(A a, A a_last, B b, B b_last, Out out, Less less = {}) {
    while (a != a_last && b != b_last) {
        if (less(*a, *b)) ++a;
        else if (less(*b, *a)) ++b;
        else *out = *a, (void)++out, (void)++a, (void)++b;
    }
    return out;
}

template <class A, class B, class Out, class Less = __less>
constexpr Out set_difference(A a, A a_last, B b, B b_last, Out out, Less less = {}) {
    while (a != a_last && b != b_last) {
        if (less(*a, *b)) *out = *a, (void)++out, (void)++a;
        else if (less(*b, *a)) ++b;
        else ++a, (void)++b;
    }
    return std::copy(a, a_last, out);
}

template <class A, class B, class Out, class Less = __less>
constexpr Out set_symmetric_difference(A a, A a_last, B b, B b_last, Out out, Less less = {}) {
    while (a != a_last && b != b_last) {
        if (less(*a, *b)) *out = *a, (void)++out, (void)++a;
        else if (less(*b, *a)) *out = *b, (void)++out, (void)++b;
        else ++a, (void)++b;
    }
    return std::copy(b, b_last, std::copy(a, a_last, out));
}

} // namespace std
