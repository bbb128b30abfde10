// The algorithms that write or rearrange a sequence [alg.modifying.operations], [alg.partitions], [alg.permutation.generators].
#pragma once
#include <bits/algobase.h>

namespace std {

template <class In, class Size, class Out>
constexpr Out copy_n(In first, Size count, Out out) {
    for (ptrdiff_t n = count; n > 0; --n) {
        *out = *first;
        ++out;
        if (n > 1) ++first; // an input iterator must not read one element too many
    }
    return out;
}

template <class In, class Out, class Predicate>
constexpr Out copy_if(In first, In last, Out out, Predicate matches) {
    for (; first != last; ++first)
        if (matches(*first)) *out = *first, (void)++out;
    return out;
}

template <class In, class Out, class Function>
constexpr Out transform(In first, In last, Out out, Function f) {
    for (; first != last; ++first, (void)++out) *out = f(*first);
    return out;
}

template <class A, class B, class Out, class Function>
constexpr Out transform(A first, A last, B other, Out out, Function f) {
    for (; first != last; ++first, (void)++other, (void)++out) *out = f(*first, *other);
    return out;
}

template <class It, class T>
constexpr void replace(It first, It last, const T& old_value, const T& new_value) {
    for (; first != last; ++first)
        if (*first == old_value) *first = new_value;
}

template <class It, class Predicate, class T>
constexpr void replace_if(It first, It last, Predicate matches, const T& new_value) {
    for (; first != last; ++first)
        if (matches(*first)) *first = new_value;
}

template <class In, class Out, class Predicate, class T>
constexpr Out replace_copy_if(In first, In last, Out out, Predicate matches, const T& new_value) {
    for (; first != last; ++first, (void)++out) {
        if (matches(*first)) *out = new_value;
        else *out = *first;
    }
    return out;
}

template <class In, class Out, class T>
constexpr Out replace_copy(In first, In last, Out out, const T& old_value, const T& new_value) {
    return std::replace_copy_if(first, last, out, [&](auto&& element) { return element == old_value; }, new_value);
}

template <class It, class Generator>
constexpr void generate(It first, It last, Generator generator) {
    for (; first != last; ++first) *first = generator();
}

template <class Out, class Size, class Generator>
constexpr Out generate_n(Out out, Size count, Generator generator) {
    for (ptrdiff_t n = count; n > 0; --n, (void)++out) *out = generator();
    return out;
}

template <class It, class Predicate>
constexpr It remove_if(It first, It last, Predicate matches) { return std::__remove_if(first, last, matches); }

template <class It, class T>
constexpr It remove(It first, It last, const T& value) {
    auto matches = [&](auto&& element) { return element == value; };
    return std::__remove_if(first, last, matches);
}

template <class In, class Out, class Predicate>
constexpr Out remove_copy_if(In first, In last, Out out, Predicate matches) {
    for (; first != last; ++first)
        if (!matches(*first)) *out = *first, (void)++out;
    return out;
}

template <class In, class Out, class T>
constexpr Out remove_copy(In first, In last, Out out, const T& value) {
    for (; first != last; ++first)
        if (!(*first == value)) *out = *first, (void)++out;
    return out;
}

template <class It, class Equal = __equal>
constexpr It unique(It first, It last, Equal same = {}) {
    if (first == last) return last;
    It kept = first;
    while (++first != last)
        if (!same(*kept, *first) && ++kept != first) *kept = std::move(*first);
    return ++kept;
}

template <class In, class Out, class Equal = __equal>
constexpr Out unique_copy(In first, In last, Out out, Equal same = {}) {
    if (first == last) return out;
    if constexpr (__forward<In>) {
        In kept = first;
        *out = *kept;
        while (++first != last)
            if (!same(*kept, *first)) *++out = *(kept = first);
    } else {
        __value_of<In> kept = *first;
        *out = kept;
        while (++first != last)
            if (!same(kept, *first)) *++out = kept = *first;
    }
    return ++out;
}

template <class It>
constexpr void reverse(It first, It last) {
    for (; first != last && first != --last; ++first) std::iter_swap(first, last);
}

template <class In, class Out>
constexpr Out reverse_copy(In first, In last, Out out) {
    for (; first != last; ++out) *out = *--last;
    return out;
}

template <class It>
constexpr It rotate(It first, It middle, It last) {
    if (first == middle) return last;
    if (middle == last) return first;
    It result = std::next(first, std::distance(middle, last));
    for (It from = middle; first != from;) {
        std::iter_swap(first++, from++);
        if (first == middle) middle = from;
        if (from == last) from = middle;
        if (middle == last) break;
    }
    return result;
}

template <class In, class Out>
constexpr Out rotate_copy(In first, In middle, In last, Out out) { return std::copy(first, middle, std::copy(middle, last, out)); }

#if __cplusplus >= 202002L
template <class It>
constexpr It shift_left(It first, It last, __difference_of<It> n) {
    if (n <= 0) return last;
    return n < std::distance(first, last) ? std::move(std::next(first, n), last, first) : first;
}

template <class It>
constexpr It shift_right(It first, It last, __difference_of<It> n) {
    auto staying = std::distance(first, last) - n;
    if (n <= 0) return first;
    if (staying <= 0) return last;
    if constexpr (__bidirectional<It>) return std::move_backward(first, std::next(first, staying), last);
    else return std::rotate(first, std::next(first, staying), last);
}
#endif

template <class It, class Predicate>
constexpr bool is_partitioned(It first, It last, Predicate matches) {
    while (first != last && matches(*first)) ++first;
    if (first == last) return true;
    while (++first != last)
        if (matches(*first)) return false;
    return true;
}

template <class It, class Predicate>
constexpr It partition(It first, It last, Predicate matches) {
    for (;; ++first) {
        while (first != last && matches(*first)) ++first;
        if (first == last) return first;
        if constexpr (__bidirectional<It>) {
            do {
                if (first == --last) return first;
            } while (!matches(*last));
            std::iter_swap(first, last);
        } else {
            for (It it = first; ++it != last;)
                if (matches(*it)) std::iter_swap(first++, it);
            return first;
        }
    }
}

template <class In, class Yes, class No, class Predicate>
constexpr pair<Yes, No> partition_copy(In first, In last, Yes yes, No no, Predicate matches) {
    for (; first != last; ++first) {
        if (matches(*first)) *yes = *first, (void)++yes;
        else *no = *first, (void)++no;
    }
    return {yes, no};
}

template <class It, class Less = __less>
constexpr bool next_permutation(It first, It last, Less less = {}) {
    if (first == last) return false;
    // `tail` starts the longest descending suffix; the element before it gives way to its successor in the suffix.
    for (It tail = std::prev(last); tail != first; --tail) {
        It pivot = std::prev(tail);
        if (!less(*pivot, *tail)) continue;
        It successor = std::prev(last);
        while (!less(*pivot, *successor)) --successor;
        std::iter_swap(pivot, successor);
        std::reverse(tail, last);
        return true;
    }
    std::reverse(first, last);
    return false;
}

template <class It, class Less = __less>
constexpr bool prev_permutation(It first, It last, Less less = {}) {
    return std::next_permutation(first, last, [&](auto&& a, auto&& b) { return less(b, a); });
}

} // namespace std
