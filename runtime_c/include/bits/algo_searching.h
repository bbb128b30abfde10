// The algorithms that only read a sequence [alg.nonmodifying], [alg.min.max].
#pragma once
#include <bits/algobase.h>

namespace std {

template <class It, class Function>
constexpr Function for_each(It first, It last, Function f) {
    for (; first != last; ++first) f(*first);
    return f;
}

template <class It, class Predicate>
constexpr It find_if(It first, It last, Predicate matches) {
    while (first != last && !matches(*first)) ++first;
    return first;
}

template <class It, class Predicate>
constexpr It find_if_not(It first, It last, Predicate matches) {
    while (first != last && matches(*first)) ++first;
    return first;
}

template <class It, class Predicate>
constexpr bool all_of(It first, It last, Predicate matches) { return std::find_if_not(first, last, std::move(matches)) == last; }
template <class It, class Predicate>
constexpr bool none_of(It first, It last, Predicate matches) { return std::find_if(first, last, std::move(matches)) == last; }
template <class It, class Predicate>
constexpr bool any_of(It first, It last, Predicate matches) { return std::find_if(first, last, std::move(matches)) != last; }

template <class It, class T>
constexpr __difference_of<It> count(It first, It last, const T& value) {
    __difference_of<It> n = 0;
    for (; first != last; ++first)
        if (*first == value) ++n;
    return n;
}

template <class It, class Predicate>
constexpr __difference_of<It> count_if(It first, It last, Predicate matches) {
    __difference_of<It> n = 0;
    for (; first != last; ++first)
        if (matches(*first)) ++n;
    return n;
}

template <class A, class B, class Equal = __equal>
constexpr A find_first_of(A first, A last, B wanted, B wanted_last, Equal same = {}) {
    for (; first != last; ++first)
        for (B it = wanted; it != wanted_last; ++it)
            if (same(*first, *it)) return first;
    return last;
}

template <class It, class Equal = __equal>
constexpr It adjacent_find(It first, It last, Equal same = {}) {
    if (first == last) return last;
    for (It next = first; ++next != last; first = next)
        if (same(*first, *next)) return first;
    return last;
}

template <class A, class B, class Equal = __equal>
constexpr A search(A first, A last, B pattern, B pattern_last, Equal same = {}) {
    for (;; ++first) {
        pair<A, B> stop = std::mismatch(first, last, pattern, pattern_last, same);
        if (stop.second == pattern_last) return first;
        if (stop.first == last) return last;
    }
}

template <class It, class Searcher>
constexpr It search(It first, It last, const Searcher& searcher) { return searcher(first, last).first; }

template <class A, class B, class Equal = __equal>
constexpr A find_end(A first, A last, B pattern, B pattern_last, Equal same = {}) {
    A found = last;
    if (pattern == pattern_last) return last;
    while ((first = std::search(first, last, pattern, pattern_last, same)) != last) found = first++;
    return found;
}

template <class It, class Size, class T, class Equal = __equal>
constexpr It search_n(It first, It last, Size count, const T& value, Equal same = {}) {
    It start = first;
    for (ptrdiff_t run = 0; run < ptrdiff_t(count);) {
        if (first == last) return last;
        run = same(*first, value) ? run + 1 : 0;
        ++first;
        if (run == 0) start = first;
    }
    return start;
}

template <class A, class B, class Equal = __equal>
constexpr bool is_permutation(A first, A last, B other, B other_last, Equal same = {}) {
    if (std::distance(first, last) != std::distance(other, other_last)) return false;
    while (first != last && same(*first, *other)) ++first, (void)++other;
    for (A it = first; it != last; ++it) {
        ptrdiff_t balance = 0;
        for (A at = first; at != last; ++at) balance += at == it || same(*it, *at);
        for (B at = other; at != other_last; ++at) balance -= bool(same(*it, *at));
        if (balance != 0) return false;
    }
    return true;
}

template <class A, class B, class Equal = __equal>
constexpr bool is_permutation(A first, A last, B other, Equal same = {}) {
    return std::is_permutation(first, last, other, std::next(other, std::distance(first, last)), same);
}

template <class It, class Less = __less>
constexpr It min_element(It first, It last, Less less = {}) {
    It best = first;
    if (first == last) return best;
    while (++first != last)
        if (less(*first, *best)) best = first;
    return best;
}

template <class It, class Less = __less>
constexpr It max_element(It first, It last, Less less = {}) {
    It best = first;
    if (first == last) return best;
    while (++first != last)
        if (less(*best, *first)) best = first;
    return best;
}

// Takes the elements in pairs, for three comparisons to two elements.
template <class It, class Less = __less>
constexpr pair<It, It> minmax_element(It first, It last, Less less = {}) {
    It least = first, most = first;
    if (first == last) return {least, most};
    while (++first != last) {
        It low = first, high = first;
        if (std::next(first) != last) {
            ++first;
            if (less(*first, *low)) low = first;
            else high = first;
        }
        if (less(*low, *least)) least = low;
        if (!less(*high, *most)) most = high;
    }
    return {least, most};
}

template <class T, class Less = __less>
constexpr pair<const T&, const T&> minmax(const T& a, const T& b, Less less = {}) {
    if (less(b, a)) return {b, a};
    return {a, b};
}

template <class T> constexpr T min(initializer_list<T> list) { return *std::min_element(list.begin(), list.end()); }
template <class T> constexpr T max(initializer_list<T> list) { return *std::max_element(list.begin(), list.end()); }
template <class T, class Less> constexpr T min(initializer_list<T> list, Less less) { return *std::min_element(list.begin(), list.end(), less); }
template <class T, class Less> constexpr T max(initializer_list<T> list, Less less) { return *std::max_element(list.begin(), list.end(), less); }

template <class T, class Less = __less>
constexpr pair<T, T> minmax(initializer_list<T> list, Less less = {}) {
    pair<const T*, const T*> found = std::minmax_element(list.begin(), list.end(), less);
    return {*found.first, *found.second};
}

#if __cplusplus >= 201703L
template <class T> constexpr const T& clamp(const T& value, const T& low, const T& high) { return value < low ? low : high < value ? high : value; }

template <class T, class Less>
constexpr const T& clamp(const T& value, const T& low, const T& high, Less less) { return less(value, low) ? low : less(high, value) ? high : value; }

template <class It, class Size, class Function>
constexpr It for_each_n(It first, Size count, Function f) {
    for (ptrdiff_t n = count; n > 0; --n, (void)++first) f(*first);
    return first;
}
#endif

#if __cplusplus >= 202002L
template <class A, class B, class Compare>
constexpr auto lexicographical_compare_three_way(A first, A last, B other, B other_last, Compare compare) -> decltype(compare(*first, *other)) {
    for (; first != last && other != other_last; ++first, (void)++other)
        if (auto order = compare(*first, *other); order != 0) return order;
    return (first != last) <=> (other != other_last);
}

template <class A, class B>
constexpr auto lexicographical_compare_three_way(A first, A last, B other, B other_last) {
    return std::lexicographical_compare_three_way(first, last, other, other_last, [](const auto& a, const auto& b) { return a <=> b; });
}
#endif

} // namespace std
