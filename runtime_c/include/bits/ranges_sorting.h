// The algorithms of std::ranges that sort, or work on what is sorted [alg.sorting].
#pragma once
#include <bits/ranges_modifying.h>
#include <bits/ranges_searching.h>

namespace std::ranges::__hidden {

// [alg.sort], [alg.nth.element], [alg.heap.operations], [alg.permutation.generators]

template <class It, __ends<It> End, class Less = ranges::less, class Proj = __identity>
constexpr It sort(It first, End last, Less less = {}, Proj proj = {}) {
    It end = ranges::next(first, last);
    std::sort(first, end, __by(less, proj));
    return end;
}
template <range R, class Less = ranges::less, class Proj = __identity> requires __compares<Less, Proj, iterator_t<R>>
constexpr borrowed_iterator_t<R> sort(R&& r, Less less = {}, Proj proj = {}) {
    return __hidden::sort(ranges::begin(r), ranges::end(r), less, proj);
}

template <class It, __ends<It> End, class Less = ranges::less, class Proj = __identity>
constexpr It stable_sort(It first, End last, Less less = {}, Proj proj = {}) {
    It end = ranges::next(first, last);
    std::stable_sort(first, end, __by(less, proj));
    return end;
}
template <range R, class Less = ranges::less, class Proj = __identity> requires __compares<Less, Proj, iterator_t<R>>
constexpr borrowed_iterator_t<R> stable_sort(R&& r, Less less = {}, Proj proj = {}) {
    return __hidden::stable_sort(ranges::begin(r), ranges::end(r), less, proj);
}

template <class It, __ends<It> End, class Less = ranges::less, class Proj = __identity>
constexpr It make_heap(It first, End last, Less less = {}, Proj proj = {}) {
    It end = ranges::next(first, last);
    std::make_heap(first, end, __by(less, proj));
    return end;
}
template <range R, class Less = ranges::less, class Proj = __identity> requires __compares<Less, Proj, iterator_t<R>>
constexpr borrowed_iterator_t<R> make_heap(R&& r, Less less = {}, Proj proj = {}) {
    return __hidden::make_heap(ranges::begin(r), ranges::end(r), less, proj);
}

template <class It, __ends<It> End, class Less = ranges::less, class Proj = __identity>
constexpr It push_heap(It first, End last, Less less = {}, Proj proj = {}) {
    It end = ranges::next(first, last);
    std::push_heap(first, end, __by(less, proj));
    return end;
}
template <range R, class Less = ranges::less, class Proj = __identity> requires __compares<Less, Proj, iterator_t<R>>
constexpr borrowed_iterator_t<R> push_heap(R&& r, Less less = {}, Proj proj = {}) {
    return __hidden::push_heap(ranges::begin(r), ranges::end(r), less, proj);
}

template <class It, __ends<It> End, class Less = ranges::less, class Proj = __identity>
constexpr It pop_heap(It first, End last, Less less = {}, Proj proj = {}) {
    It end = ranges::next(first, last);
    std::pop_heap(first, end, __by(less, proj));
    return end;
}
template <range R, class Less = ranges::less, class Proj = __identity> requires __compares<Less, Proj, iterator_t<R>>
constexpr borrowed_iterator_t<R> pop_heap(R&& r, Less less = {}, Proj proj = {}) {
    return __hidden::pop_heap(ranges::begin(r), ranges::end(r), less, proj);
}

template <class It, __ends<It> End, class Less = ranges::less, class Proj = __identity>
constexpr It sort_heap(It first, End last, Less less = {}, Proj proj = {}) {
    It end = ranges::next(first, last);
    std::sort_heap(first, end, __by(less, proj));
    return end;
}
template <range R, class Less = ranges::less, class Proj = __identity> requires __compares<Less, Proj, iterator_t<R>>
constexpr borrowed_iterator_t<R> sort_heap(R&& r, Less less = {}, Proj proj = {}) {
    return __hidden::sort_heap(ranges::begin(r), ranges::end(r), less, proj);
}

template <class It, __ends<It> End, class Less = ranges::less, class Proj = __identity>
constexpr It partial_sort(It first, It middle, End last, Less less = {}, Proj proj = {}) {
    It end = ranges::next(first, last);
    std::partial_sort(first, middle, end, __by(less, proj));
    return end;
}
template <range R, class Less = ranges::less, class Proj = __identity> requires __compares<Less, Proj, iterator_t<R>>
constexpr auto partial_sort(R&& r, iterator_t<R> middle, Less less = {}, Proj proj = {}) {
    return __hidden::partial_sort(ranges::begin(r), middle, ranges::end(r), less, proj);
}

template <class It, __ends<It> End, class Less = ranges::less, class Proj = __identity>
constexpr It nth_element(It first, It middle, End last, Less less = {}, Proj proj = {}) {
    It end = ranges::next(first, last);
    std::nth_element(first, middle, end, __by(less, proj));
    return end;
}
template <range R, class Less = ranges::less, class Proj = __identity> requires __compares<Less, Proj, iterator_t<R>>
constexpr auto nth_element(R&& r, iterator_t<R> middle, Less less = {}, Proj proj = {}) {
    return __hidden::nth_element(ranges::begin(r), middle, ranges::end(r), less, proj);
}

template <class It, __ends<It> End, class Less = ranges::less, class Proj = __identity>
constexpr It inplace_merge(It first, It middle, End last, Less less = {}, Proj proj = {}) {
    It end = ranges::next(first, last);
    std::inplace_merge(first, middle, end, __by(less, proj));
    return end;
}
template <range R, class Less = ranges::less, class Proj = __identity> requires __compares<Less, Proj, iterator_t<R>>
constexpr auto inplace_merge(R&& r, iterator_t<R> middle, Less less = {}, Proj proj = {}) {
    return __hidden::inplace_merge(ranges::begin(r), middle, ranges::end(r), less, proj);
}

template <class It, __ends<It> End, class Less = ranges::less, class Proj = __identity>
constexpr It is_sorted_until(It first, End last, Less less = {}, Proj proj = {}) {
    return std::is_sorted_until(first, ranges::next(first, last), __by(less, proj));
}
template <range R, class Less = ranges::less, class Proj = __identity> requires __compares<Less, Proj, iterator_t<R>>
constexpr borrowed_iterator_t<R> is_sorted_until(R&& r, Less less = {}, Proj proj = {}) {
    return __hidden::is_sorted_until(ranges::begin(r), ranges::end(r), less, proj);
}

template <class It, __ends<It> End, class Less = ranges::less, class Proj = __identity>
constexpr bool is_sorted(It first, End last, Less less = {}, Proj proj = {}) {
    return __hidden::is_sorted_until(first, last, less, proj) == last;
}
template <range R, class Less = ranges::less, class Proj = __identity> requires __compares<Less, Proj, iterator_t<R>>
constexpr bool is_sorted(R&& r, Less less = {}, Proj proj = {}) {
    return __hidden::is_sorted(ranges::begin(r), ranges::end(r), less, proj);
}

template <class It, __ends<It> End, class Less = ranges::less, class Proj = __identity>
constexpr It is_heap_until(It first, End last, Less less = {}, Proj proj = {}) {
    return std::is_heap_until(first, ranges::next(first, last), __by(less, proj));
}
template <range R, class Less = ranges::less, class Proj = __identity> requires __compares<Less, Proj, iterator_t<R>>
constexpr borrowed_iterator_t<R> is_heap_until(R&& r, Less less = {}, Proj proj = {}) {
    return __hidden::is_heap_until(ranges::begin(r), ranges::end(r), less, proj);
}

template <class It, __ends<It> End, class Less = ranges::less, class Proj = __identity>
constexpr bool is_heap(It first, End last, Less less = {}, Proj proj = {}) {
    return __hidden::is_heap_until(first, last, less, proj) == last;
}
template <range R, class Less = ranges::less, class Proj = __identity> requires __compares<Less, Proj, iterator_t<R>>
constexpr bool is_heap(R&& r, Less less = {}, Proj proj = {}) {
    return __hidden::is_heap(ranges::begin(r), ranges::end(r), less, proj);
}

template <class It, __ends<It> End, class Less = ranges::less, class Proj = __identity>
constexpr in_found_result<It> next_permutation(It first, End last, Less less = {}, Proj proj = {}) {
    It end = ranges::next(first, last);
    return {end, std::next_permutation(first, end, __by(less, proj))};
}
template <range R, class Less = ranges::less, class Proj = __identity> requires __compares<Less, Proj, iterator_t<R>>
constexpr auto next_permutation(R&& r, Less less = {}, Proj proj = {}) {
    return __hidden::next_permutation(ranges::begin(r), ranges::end(r), less, proj);
}

template <class It, __ends<It> End, class Less = ranges::less, class Proj = __identity>
constexpr in_found_result<It> prev_permutation(It first, End last, Less less = {}, Proj proj = {}) {
    It end = ranges::next(first, last);
    return {end, std::prev_permutation(first, end, __by(less, proj))};
}
template <range R, class Less = ranges::less, class Proj = __identity> requires __compares<Less, Proj, iterator_t<R>>
constexpr auto prev_permutation(R&& r, Less less = {}, Proj proj = {}) {
    return __hidden::prev_permutation(ranges::begin(r), ranges::end(r), less, proj);
}

// [alg.partitions]

template <class It, __ends<It> End, class Test, class Proj = __identity>
constexpr subrange<It> partition(It first, End last, Test test, Proj proj = {}) {
    It end = ranges::next(first, last);
    return {std::partition(first, end, __by(test, proj)), end};
}
template <range R, class Test, class Proj = __identity> requires __takes<Test, Proj, iterator_t<R>>
constexpr borrowed_subrange_t<R> partition(R&& r, Test test, Proj proj = {}) {
    return __hidden::partition(ranges::begin(r), ranges::end(r), test, proj);
}

template <class It, __ends<It> End, class Test, class Proj = __identity>
constexpr subrange<It> stable_partition(It first, End last, Test test, Proj proj = {}) {
    It end = ranges::next(first, last);
    return {std::stable_partition(first, end, __by(test, proj)), end};
}
template <range R, class Test, class Proj = __identity> requires __takes<Test, Proj, iterator_t<R>>
constexpr borrowed_subrange_t<R> stable_partition(R&& r, Test test, Proj proj = {}) {
    return __hidden::stable_partition(ranges::begin(r), ranges::end(r), test, proj);
}

template <class It, __ends<It> End, class Test, class Proj = __identity>
constexpr bool is_partitioned(It first, End last, Test test, Proj proj = {}) {
    return __hidden::none_of(__hidden::find_if_not(first, last, test, proj), last, test, proj);
}
template <range R, class Test, class Proj = __identity> requires __takes<Test, Proj, iterator_t<R>>
constexpr bool is_partitioned(R&& r, Test test, Proj proj = {}) {
    return __hidden::is_partitioned(ranges::begin(r), ranges::end(r), test, proj);
}

template <class It, __ends<It> End, class Out, class Other, class Test, class Proj = __identity>
constexpr in_out_out_result<It, Out, Other> partition_copy(It first, End last, Out out, Other other, Test test, Proj proj = {}) {
    for (; first != last; ++first) {
        if (__holds(test, proj, *first)) *out = *first, (void)++out;
        else *other = *first, (void)++other;
    }
    return {first, std::move(out), std::move(other)};
}
template <range R, class Out, class Other, class Test, class Proj = __identity> requires __takes<Test, Proj, iterator_t<R>>
constexpr auto partition_copy(R&& r, Out out, Other other, Test test, Proj proj = {}) {
    return __hidden::partition_copy(ranges::begin(r), ranges::end(r), std::move(out), std::move(other), test, proj);
}

template <class It, __ends<It> End, class Test, class Proj = __identity>
constexpr It partition_point(It first, End last, Test test, Proj proj = {}) {
    for (iter_difference_t<It> n = ranges::distance(first, last); n > 0;) {
        It middle = ranges::next(first, n / 2);
        if (__holds(test, proj, *middle)) first = ++middle, n -= n / 2 + 1;
        else n /= 2;
    }
    return first;
}
template <range R, class Test, class Proj = __identity> requires __takes<Test, Proj, iterator_t<R>>
constexpr borrowed_iterator_t<R> partition_point(R&& r, Test test, Proj proj = {}) {
    return __hidden::partition_point(ranges::begin(r), ranges::end(r), test, proj);
}

// [alg.binary.search]

template <class It, __ends<It> End, class T, class Less = ranges::less, class Proj = __identity>
constexpr It lower_bound(It first, End last, const T& value, Less less = {}, Proj proj = {}) {
    return __hidden::partition_point(first, last, [&](auto&& x) { return std::__invoke(less, x, value); }, proj);
}
template <range R, class T, class Less = ranges::less, class Proj = __identity> requires invocable<Less&, indirect_result_t<Proj&, iterator_t<R>>, const T&>
constexpr borrowed_iterator_t<R> lower_bound(R&& r, const T& value, Less less = {}, Proj proj = {}) {
    return __hidden::lower_bound(ranges::begin(r), ranges::end(r), value, less, proj);
}

template <class It, __ends<It> End, class T, class Less = ranges::less, class Proj = __identity>
constexpr It upper_bound(It first, End last, const T& value, Less less = {}, Proj proj = {}) {
    return __hidden::partition_point(first, last, [&](auto&& x) { return !std::__invoke(less, value, x); }, proj);
}
template <range R, class T, class Less = ranges::less, class Proj = __identity> requires invocable<Less&, indirect_result_t<Proj&, iterator_t<R>>, const T&>
constexpr borrowed_iterator_t<R> upper_bound(R&& r, const T& value, Less less = {}, Proj proj = {}) {
    return __hidden::upper_bound(ranges::begin(r), ranges::end(r), value, less, proj);
}

template <class It, __ends<It> End, class T, class Less = ranges::less, class Proj = __identity>
constexpr subrange<It> equal_range(It first, End last, const T& value, Less less = {}, Proj proj = {}) {
    first = __hidden::lower_bound(first, last, value, less, proj);
    return {first, __hidden::upper_bound(first, last, value, less, proj)};
}
template <range R, class T, class Less = ranges::less, class Proj = __identity> requires invocable<Less&, indirect_result_t<Proj&, iterator_t<R>>, const T&>
constexpr borrowed_subrange_t<R> equal_range(R&& r, const T& value, Less less = {}, Proj proj = {}) {
    return __hidden::equal_range(ranges::begin(r), ranges::end(r), value, less, proj);
}

template <class It, __ends<It> End, class T, class Less = ranges::less, class Proj = __identity>
constexpr bool binary_search(It first, End last, const T& value, Less less = {}, Proj proj = {}) {
    first = __hidden::lower_bound(first, last, value, less, proj);
    return first != last && !std::__invoke(less, value, std::__invoke(proj, *first));
}
template <range R, class T, class Less = ranges::less, class Proj = __identity> requires invocable<Less&, indirect_result_t<Proj&, iterator_t<R>>, const T&>
constexpr bool binary_search(R&& r, const T& value, Less less = {}, Proj proj = {}) {
    return __hidden::binary_search(ranges::begin(r), ranges::end(r), value, less, proj);
}

// [alg.merge], [alg.set.operations]

// Walks two sorted ranges while both last, and copies what only the first has, what only the second has, and what both have.
template <bool First, bool Second, bool Both, class It, class End, class It2, class End2, class Out, class Less, class Proj, class Proj2>
constexpr void __combine(It& first, End last, It2& first2, End2 last2, Out& out, Less& less, Proj& proj, Proj2& proj2) {
    while (first != last && first2 != last2) {
        if (__by(less, proj, proj2)(*first, *first2)) {
            if constexpr (First) *out = *first, (void)++out;
            ++first;
        } else if (__by(less, proj2, proj)(*first2, *first)) {
            if constexpr (Second) *out = *first2, (void)++out;
            ++first2;
        } else {
            if constexpr (Both) *out = *first, (void)++out;
            ++first, (void)++first2;
        }
    }
}

// Copies what is left of both ranges.
template <class It, class End, class It2, class End2, class Out>
constexpr in_in_out_result<It, It2, Out> __copy_rests(It first, End last, It2 first2, End2 last2, Out out) {
    auto one = __hidden::copy(first, last, std::move(out));
    auto two = __hidden::copy(first2, last2, std::move(one.out));
    return {one.in, two.in, std::move(two.out)};
}

template <class It, __ends<It> End, class It2, __ends<It2> End2, class Out, class Less = ranges::less, class Proj = __identity, class Proj2 = __identity>
constexpr in_in_out_result<It, It2, Out> merge(It first, End last, It2 first2, End2 last2, Out out, Less less = {}, Proj proj = {}, Proj2 proj2 = {}) {
    for (; first != last && first2 != last2; ++out) {
        if (__by(less, proj2, proj)(*first2, *first)) *out = *first2, (void)++first2;
        else *out = *first, (void)++first;
    }
    return __hidden::__copy_rests(first, last, first2, last2, std::move(out));
}
template <range R, range R2, class Out, class Less = ranges::less, class Proj = __identity, class Proj2 = __identity>
constexpr auto merge(R&& r, R2&& r2, Out out, Less less = {}, Proj proj = {}, Proj2 proj2 = {}) {
    return __hidden::merge(ranges::begin(r), ranges::end(r), ranges::begin(r2), ranges::end(r2), std::move(out), less, proj, proj2);
}

template <class It, __ends<It> End, class It2, __ends<It2> End2, class Out, class Less = ranges::less, class Proj = __identity, class Proj2 = __identity>
constexpr in_in_out_result<It, It2, Out> set_union(It first, End last, It2 first2, End2 last2, Out out, Less less = {}, Proj proj = {}, Proj2 proj2 = {}) {
    __hidden::__combine<true, true, true>(first, last, first2, last2, out, less, proj, proj2);
    return __hidden::__copy_rests(first, last, first2, last2, std::move(out));
}
template <range R, range R2, class Out, class Less = ranges::less, class Proj = __identity, class Proj2 = __identity>
constexpr auto set_union(R&& r, R2&& r2, Out out, Less less = {}, Proj proj = {}, Proj2 proj2 = {}) {
    return __hidden::set_union(ranges::begin(r), ranges::end(r), ranges::begin(r2), ranges::end(r2), std::move(out), less, proj, proj2);
}

template <class It, __ends<It> End, class It2, __ends<It2> End2, class Out, class Less = ranges::less, class Proj = __identity, class Proj2 = __identity>
constexpr in_in_out_result<It, It2, Out> set_symmetric_difference(It first, End last, It2 first2, End2 last2, Out out, Less less = {}, Proj proj = {}, Proj2 proj2 = {}) {
    __hidden::__combine<true, true, false>(first, last, first2, last2, out, less, proj, proj2);
    return __hidden::__copy_rests(first, last, first2, last2, std::move(out));
}
template <range R, range R2, class Out, class Less = ranges::less, class Proj = __identity, class Proj2 = __identity>
constexpr auto set_symmetric_difference(R&& r, R2&& r2, Out out, Less less = {}, Proj proj = {}, Proj2 proj2 = {}) {
    return __hidden::set_symmetric_difference(ranges::begin(r), ranges::end(r), ranges::begin(r2), ranges::end(r2), std::move(out), less, proj, proj2);
}

template <class It, __ends<It> End, class It2, __ends<It2> End2, class Out, class Less = ranges::less, class Proj = __identity, class Proj2 = __identity>
constexpr in_out_result<It, Out> set_difference(It first, End last, It2 first2, End2 last2, Out out, Less less = {}, Proj proj = {}, Proj2 proj2 = {}) {
    __hidden::__combine<true, false, false>(first, last, first2, last2, out, less, proj, proj2);
    return __hidden::copy(first, last, std::move(out));
}
template <range R, range R2, class Out, class Less = ranges::less, class Proj = __identity, class Proj2 = __identity>
constexpr auto set_difference(R&& r, R2&& r2, Out out, Less less = {}, Proj proj = {}, Proj2 proj2 = {}) {
    return __hidden::set_difference(ranges::begin(r), ranges::end(r), ranges::begin(r2), ranges::end(r2), std::move(out), less, proj, proj2);
}

template <class It, __ends<It> End, class It2, __ends<It2> End2, class Out, class Less = ranges::less, class Proj = __identity, class Proj2 = __identity>
constexpr in_in_out_result<It, It2, Out> set_intersection(It first, End last, It2 first2, End2 last2, Out out, Less less = {}, Proj proj = {}, Proj2 proj2 = {}) {
    __hidden::__combine<false, false, true>(first, last, first2, last2, out, less, proj, proj2);
    return {ranges::next(first, last), ranges::next(first2, last2), std::move(out)};
}
template <range R, range R2, class Out, class Less = ranges::less, class Proj = __identity, class Proj2 = __identity>
constexpr auto set_intersection(R&& r, R2&& r2, Out out, Less less = {}, Proj proj = {}, Proj2 proj2 = {}) {
    return __hidden::set_intersection(ranges::begin(r), ranges::end(r), ranges::begin(r2), ranges::end(r2), std::move(out), less, proj, proj2);
}

template <class It, __ends<It> End, class It2, __ends<It2> End2, class Less = ranges::less, class Proj = __identity, class Proj2 = __identity>
constexpr bool includes(It first, End last, It2 first2, End2 last2, Less less = {}, Proj proj = {}, Proj2 proj2 = {}) {
    for (; first != last && first2 != last2; ++first) {
        if (__by(less, proj2, proj)(*first2, *first)) return false;
        if (!__by(less, proj, proj2)(*first, *first2)) ++first2;
    }
    return first2 == last2;
}
template <range R, range R2, class Less = ranges::less, class Proj = __identity, class Proj2 = __identity>
constexpr bool includes(R&& r, R2&& r2, Less less = {}, Proj proj = {}, Proj2 proj2 = {}) {
    return __hidden::includes(ranges::begin(r), ranges::end(r), ranges::begin(r2), ranges::end(r2), less, proj, proj2);
}

} // namespace std::ranges::__hidden
