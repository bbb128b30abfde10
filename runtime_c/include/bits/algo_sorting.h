// Sorting and selection [alg.sort], [alg.nth.element]. The unstable ones leave equal elements where g++'s library does.
#pragma once
#include <bits/heap.h>
#include <bits/uninitialized.h>

namespace std {

template <class It, class Less>
constexpr void __insertion_sort(It first, It last, Less& less) {
    if (first == last) return;
    for (It next = first + 1; next != last; ++next) {
        __value_of<It> value = std::move(*next);
        It hole = next;
        for (; hole != first && less(value, *(hole - 1)); --hole) *hole = std::move(*(hole - 1));
        *hole = std::move(value);
    }
}

// Splits more than three elements around a median of three, and returns the start of the upper part.
template <class It, class Less>
constexpr It __split_at_pivot(It first, It last, Less& less) {
    It a = first + 1, b = first + (last - first) / 2, c = last - 1;
    It median = less(*a, *b) ? (less(*b, *c) ? b : less(*a, *c) ? c : a) : (less(*a, *c) ? a : less(*b, *c) ? c : b);
    std::iter_swap(first, median);
    for (It low = a, high = c;; ++low, (void)--high) {
        while (less(*low, *first)) ++low;
        while (less(*first, *high)) --high;
        if (high - low <= 0) return low;
        std::iter_swap(low, high);
    }
}

// Makes the part before `middle` a heap of the smallest elements.
template <class It, class Less>
constexpr void __select_smallest(It first, It middle, It last, Less& less) {
    std::make_heap(first, middle, less);
    for (It it = middle; it != last; ++it)
        if (less(*it, *first)) std::__replace_top(first, middle, it, less);
}

// Quicksort down to runs of 16. Below `levels` splits, heapsort takes over, which bounds the time.
template <class It, class Less>
constexpr void __sort_coarsely(It first, It last, int levels, Less& less) {
    while (last - first > 16) {
        if (levels-- == 0) {
            std::make_heap(first, last, less);
            return std::sort_heap(first, last, less);
        }
        It upper = std::__split_at_pivot(first, last, less);
        std::__sort_coarsely(upper, last, levels, less);
        last = upper;
    }
}

template <class It, class Less = __less>
constexpr void sort(It first, It last, Less less = {}) {
    std::__sort_coarsely(first, last, 2 * int(std::__lg(last - first)), less);
    std::__insertion_sort(first, last, less);
}

template <class It, class Less = __less>
constexpr void partial_sort(It first, It middle, It last, Less less = {}) {
    std::__select_smallest(first, middle, last, less);
    std::sort_heap(first, middle, less);
}

template <class In, class It, class Less = __less>
constexpr It partial_sort_copy(In first, In last, It out, It out_last, Less less = {}) {
    if (out == out_last) return out;
    It end = out;
    for (; first != last && end != out_last; ++first, (void)++end) *end = *first;
    std::make_heap(out, end, less);
    for (; first != last; ++first) {
        if (!less(*first, *out)) continue;
        __value_of<It> value(*first);
        std::__sift_down(out, 0, end - out, value, less);
    }
    std::sort_heap(out, end, less);
    return end;
}

template <class It, class Less = __less>
constexpr void nth_element(It first, It nth, It last, Less less = {}) {
    if (nth == last) return;
    for (int levels = 2 * int(std::__lg(last - first)); last - first > 3; --levels) {
        if (levels == 0) {
            std::__select_smallest(first, nth + 1, last, less);
            return std::iter_swap(first, nth);
        }
        It upper = std::__split_at_pivot(first, last, less);
        if (nth - upper >= 0) first = upper;
        else last = upper;
    }
    std::__insertion_sort(first, last, less);
}

// Raw room for the elements that a stable algorithm sets aside.
template <class T>
struct __scratch {
    allocator<T> alloc;
    size_t capacity;
    T* data;
    explicit __scratch(size_t n) : capacity(n), data(alloc.allocate(n)) {}
    ~__scratch() { alloc.deallocate(data, capacity); }
};

template <class It, class T, class Less>
void __merge_in_place(It first, It middle, It last, __scratch<T>& scratch, Less& less) {
    __construction<allocator<T>, T*> left(scratch.alloc, scratch.data);
    left.move(first, middle);
    for (T* it = left.first; it != left.last; ++first) {
        if (middle != last && less(*middle, *it)) *first = std::move(*middle), (void)++middle;
        else *first = std::move(*it++);
    }
}

template <class It, class T, class Less>
void __merge_sort(It first, It last, __scratch<T>& scratch, Less& less) {
    if (last - first <= 7) return std::__insertion_sort(first, last, less);
    It middle = first + (last - first) / 2;
    std::__merge_sort(first, middle, scratch, less);
    std::__merge_sort(middle, last, scratch, less);
    std::__merge_in_place(first, middle, last, scratch, less);
}

template <class It, class Less = __less>
void stable_sort(It first, It last, Less less = {}) {
    __scratch<__value_of<It>> scratch((last - first) / 2);
    std::__merge_sort(first, last, scratch, less);
}

template <class It, class Less = __less>
void inplace_merge(It first, It middle, It last, Less less = {}) {
    __scratch<__value_of<It>> scratch(std::distance(first, middle));
    std::__merge_in_place(first, middle, last, scratch, less);
}

template <class It, class Predicate>
It stable_partition(It first, It last, Predicate matches) {
    using T = __value_of<It>;
    __scratch<T> scratch(std::distance(first, last));
    __construction<allocator<T>, T*> rejected(scratch.alloc, scratch.data);
    It out = first;
    for (; first != last; ++first) {
        if (!matches(*first)) {
            rejected.add(std::move(*first));
            continue;
        }
        if (out != first) *out = std::move(*first);
        ++out;
    }
    std::move(rejected.first, rejected.last, out);
    return out;
}

} // namespace std
