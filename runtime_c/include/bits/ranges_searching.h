// The algorithms of std::ranges that change nothing [alg.nonmodifying], [alg.min.max].
#pragma once
#include <bits/ranges_results.h>

namespace std::ranges::__hidden {

// [alg.find], [alg.all.of], [alg.count], [alg.foreach]

template <class It, __ends<It> End, class Test, class Proj = __identity>
constexpr It find_if(It first, End last, Test test, Proj proj = {}) {
    while (first != last && !__holds(test, proj, *first)) ++first;
    return first;
}
template <range R, class Test, class Proj = __identity> requires __takes<Test, Proj, iterator_t<R>>
constexpr borrowed_iterator_t<R> find_if(R&& r, Test test, Proj proj = {}) {
    return __hidden::find_if(ranges::begin(r), ranges::end(r), test, proj);
}

template <class It, __ends<It> End, class Test, class Proj = __identity>
constexpr It find_if_not(It first, End last, Test test, Proj proj = {}) {
    while (first != last && __holds(test, proj, *first)) ++first;
    return first;
}
template <range R, class Test, class Proj = __identity> requires __takes<Test, Proj, iterator_t<R>>
constexpr borrowed_iterator_t<R> find_if_not(R&& r, Test test, Proj proj = {}) {
    return __hidden::find_if_not(ranges::begin(r), ranges::end(r), test, proj);
}

template <class It, __ends<It> End, class T, class Proj = __identity>
constexpr It find(It first, End last, const T& value, Proj proj = {}) {
    while (first != last && !(std::__invoke(proj, *first) == value)) ++first;
    return first;
}
template <range R, class T, class Proj = __identity> requires __projects<Proj, iterator_t<R>, T>
constexpr borrowed_iterator_t<R> find(R&& r, const T& value, Proj proj = {}) {
    return __hidden::find(ranges::begin(r), ranges::end(r), value, proj);
}

template <class It, __ends<It> End, class Test, class Proj = __identity>
constexpr bool all_of(It first, End last, Test test, Proj proj = {}) {
    return __hidden::find_if_not(first, last, test, proj) == last;
}
template <range R, class Test, class Proj = __identity> requires __takes<Test, Proj, iterator_t<R>>
constexpr bool all_of(R&& r, Test test, Proj proj = {}) {
    return __hidden::all_of(ranges::begin(r), ranges::end(r), test, proj);
}

template <class It, __ends<It> End, class Test, class Proj = __identity>
constexpr bool any_of(It first, End last, Test test, Proj proj = {}) {
    return __hidden::find_if(first, last, test, proj) != last;
}
template <range R, class Test, class Proj = __identity> requires __takes<Test, Proj, iterator_t<R>>
constexpr bool any_of(R&& r, Test test, Proj proj = {}) {
    return __hidden::any_of(ranges::begin(r), ranges::end(r), test, proj);
}

template <class It, __ends<It> End, class Test, class Proj = __identity>
constexpr bool none_of(It first, End last, Test test, Proj proj = {}) {
    return __hidden::find_if(first, last, test, proj) == last;
}
template <range R, class Test, class Proj = __identity> requires __takes<Test, Proj, iterator_t<R>>
constexpr bool none_of(R&& r, Test test, Proj proj = {}) {
    return __hidden::none_of(ranges::begin(r), ranges::end(r), test, proj);
}

template <class It, __ends<It> End, class Test, class Proj = __identity>
constexpr iter_difference_t<It> count_if(It first, End last, Test test, Proj proj = {}) {
    iter_difference_t<It> n = 0;
    for (; first != last; ++first) n += __holds(test, proj, *first);
    return n;
}
template <range R, class Test, class Proj = __identity> requires __takes<Test, Proj, iterator_t<R>>
constexpr auto count_if(R&& r, Test test, Proj proj = {}) {
    return __hidden::count_if(ranges::begin(r), ranges::end(r), test, proj);
}

template <class It, __ends<It> End, class T, class Proj = __identity>
constexpr iter_difference_t<It> count(It first, End last, const T& value, Proj proj = {}) {
    iter_difference_t<It> n = 0;
    for (; first != last; ++first) n += bool(std::__invoke(proj, *first) == value);
    return n;
}
template <range R, class T, class Proj = __identity> requires __projects<Proj, iterator_t<R>, T>
constexpr auto count(R&& r, const T& value, Proj proj = {}) {
    return __hidden::count(ranges::begin(r), ranges::end(r), value, proj);
}

template <class It, __ends<It> End, class F, class Proj = __identity>
constexpr in_fun_result<It, F> for_each(It first, End last, F f, Proj proj = {}) {
    for (; first != last; ++first) std::__invoke(f, std::__invoke(proj, *first));
    return {first, std::move(f)};
}
template <range R, class F, class Proj = __identity> requires __takes<F, Proj, iterator_t<R>>
constexpr auto for_each(R&& r, F f, Proj proj = {}) {
    return __hidden::for_each(ranges::begin(r), ranges::end(r), std::move(f), proj);
}

template <class It, class F, class Proj = __identity>
constexpr in_fun_result<It, F> for_each_n(It first, iter_difference_t<It> n, F f, Proj proj = {}) {
    for (; n > 0; --n, ++first) std::__invoke(f, std::__invoke(proj, *first));
    return {first, std::move(f)};
}

template <class It, __ends<It> End, class Same = ranges::equal_to, class Proj = __identity>
constexpr It adjacent_find(It first, End last, Same same = {}, Proj proj = {}) {
    if (first == last) return first;
    It next = first;
    for (; ++next != last; first = next)
        if (__by(same, proj)(*first, *next)) return first;
    return next;
}
template <range R, class Same = ranges::equal_to, class Proj = __identity> requires __compares<Same, Proj, iterator_t<R>>
constexpr borrowed_iterator_t<R> adjacent_find(R&& r, Same same = {}, Proj proj = {}) {
    return __hidden::adjacent_find(ranges::begin(r), ranges::end(r), same, proj);
}

// [mismatch], [alg.equal], [alg.search], [alg.lex.comparison]

template <class It, __ends<It> End, class It2, __ends<It2> End2, class Same = ranges::equal_to, class Proj = __identity, class Proj2 = __identity>
constexpr in_in_result<It, It2> mismatch(It first, End last, It2 first2, End2 last2, Same same = {}, Proj proj = {}, Proj2 proj2 = {}) {
    while (first != last && first2 != last2 && __by(same, proj, proj2)(*first, *first2)) ++first, (void)++first2;
    return {first, first2};
}
template <range R, range R2, class Same = ranges::equal_to, class Proj = __identity, class Proj2 = __identity>
constexpr auto mismatch(R&& r, R2&& r2, Same same = {}, Proj proj = {}, Proj2 proj2 = {}) {
    return __hidden::mismatch(ranges::begin(r), ranges::end(r), ranges::begin(r2), ranges::end(r2), same, proj, proj2);
}

template <class It, __ends<It> End, class It2, __ends<It2> End2, class Same = ranges::equal_to, class Proj = __identity, class Proj2 = __identity>
constexpr bool equal(It first, End last, It2 first2, End2 last2, Same same = {}, Proj proj = {}, Proj2 proj2 = {}) {
    if constexpr (__measures<End, It> && __measures<End2, It2>)
        if (last - first != last2 - first2) return false;
    auto [stop, stop2] = __hidden::mismatch(first, last, first2, last2, same, proj, proj2);
    return stop == last && stop2 == last2;
}
template <range R, range R2, class Same = ranges::equal_to, class Proj = __identity, class Proj2 = __identity>
constexpr bool equal(R&& r, R2&& r2, Same same = {}, Proj proj = {}, Proj2 proj2 = {}) {
    return __hidden::equal(ranges::begin(r), ranges::end(r), ranges::begin(r2), ranges::end(r2), same, proj, proj2);
}

template <class It, __ends<It> End, class It2, __ends<It2> End2, class Same = ranges::equal_to, class Proj = __identity, class Proj2 = __identity>
constexpr subrange<It> search(It first, End last, It2 first2, End2 last2, Same same = {}, Proj proj = {}, Proj2 proj2 = {}) {
    for (;; ++first) {
        auto [stop, stop2] = __hidden::mismatch(first, last, first2, last2, same, proj, proj2);
        if (stop2 == last2) return {first, stop};
        if (stop == last) return {stop, stop};
    }
}
template <range R, range R2, class Same = ranges::equal_to, class Proj = __identity, class Proj2 = __identity>
constexpr borrowed_subrange_t<R> search(R&& r, R2&& r2, Same same = {}, Proj proj = {}, Proj2 proj2 = {}) {
    return __hidden::search(ranges::begin(r), ranges::end(r), ranges::begin(r2), ranges::end(r2), same, proj, proj2);
}

template <class It, __ends<It> End, class It2, __ends<It2> End2, class Same = ranges::equal_to, class Proj = __identity, class Proj2 = __identity>
constexpr subrange<It> find_end(It first, End last, It2 first2, End2 last2, Same same = {}, Proj proj = {}, Proj2 proj2 = {}) {
    It end = ranges::next(first, last);
    subrange<It> found(end, end);
    while (first2 != last2) {
        subrange<It> next = __hidden::search(first, end, first2, last2, same, proj, proj2);
        if (next.empty()) break;
        found = next;
        first = ranges::next(next.begin());
    }
    return found;
}
template <range R, range R2, class Same = ranges::equal_to, class Proj = __identity, class Proj2 = __identity>
constexpr borrowed_subrange_t<R> find_end(R&& r, R2&& r2, Same same = {}, Proj proj = {}, Proj2 proj2 = {}) {
    return __hidden::find_end(ranges::begin(r), ranges::end(r), ranges::begin(r2), ranges::end(r2), same, proj, proj2);
}

template <class It, __ends<It> End, class It2, __ends<It2> End2, class Same = ranges::equal_to, class Proj = __identity, class Proj2 = __identity>
constexpr It find_first_of(It first, End last, It2 first2, End2 last2, Same same = {}, Proj proj = {}, Proj2 proj2 = {}) {
    for (; first != last; ++first)
        for (It2 it = first2; it != last2; ++it)
            if (__by(same, proj, proj2)(*first, *it)) return first;
    return first;
}
template <range R, range R2, class Same = ranges::equal_to, class Proj = __identity, class Proj2 = __identity>
constexpr borrowed_iterator_t<R> find_first_of(R&& r, R2&& r2, Same same = {}, Proj proj = {}, Proj2 proj2 = {}) {
    return __hidden::find_first_of(ranges::begin(r), ranges::end(r), ranges::begin(r2), ranges::end(r2), same, proj, proj2);
}

template <class It, __ends<It> End, class T, class Same = ranges::equal_to, class Proj = __identity>
constexpr subrange<It> search_n(It first, End last, ptrdiff_t n, const T& value, Same same = {}, Proj proj = {}) {
    It start = first;
    for (ptrdiff_t run = 0; run < n; ++run) {
        if (first == last) return {first, first};
        bool matches = std::__invoke(same, std::__invoke(proj, *first), value);
        ++first;
        if (!matches) start = first, run = -1;
    }
    return {start, first};
}
template <range R, class T, class Same = ranges::equal_to, class Proj = __identity>
constexpr borrowed_subrange_t<R> search_n(R&& r, ptrdiff_t n, const T& value, Same same = {}, Proj proj = {}) {
    return __hidden::search_n(ranges::begin(r), ranges::end(r), n, value, same, proj);
}

template <class It, __ends<It> End, class It2, __ends<It2> End2, class Same = ranges::equal_to, class Proj = __identity, class Proj2 = __identity>
constexpr bool is_permutation(It first, End last, It2 first2, End2 last2, Same same = {}, Proj proj = {}, Proj2 proj2 = {}) {
    if (ranges::distance(first, last) != ranges::distance(first2, last2)) return false;
    for (It it = first; it != last; ++it) {
        auto like = [&](auto&& other) { return std::__invoke(same, std::__invoke(proj, *it), other); };
        if (__hidden::count_if(first, last, like, proj) != __hidden::count_if(first2, last2, like, proj2)) return false;
    }
    return true;
}
template <range R, range R2, class Same = ranges::equal_to, class Proj = __identity, class Proj2 = __identity>
constexpr bool is_permutation(R&& r, R2&& r2, Same same = {}, Proj proj = {}, Proj2 proj2 = {}) {
    return __hidden::is_permutation(ranges::begin(r), ranges::end(r), ranges::begin(r2), ranges::end(r2), same, proj, proj2);
}

template <class It, __ends<It> End, class It2, __ends<It2> End2, class Less = ranges::less, class Proj = __identity, class Proj2 = __identity>
constexpr bool lexicographical_compare(It first, End last, It2 first2, End2 last2, Less less = {}, Proj proj = {}, Proj2 proj2 = {}) {
    for (; first != last && first2 != last2; ++first, (void)++first2) {
        if (__by(less, proj, proj2)(*first, *first2)) return true;
        if (__by(less, proj2, proj)(*first2, *first)) return false;
    }
    return first2 != last2;
}
template <range R, range R2, class Less = ranges::less, class Proj = __identity, class Proj2 = __identity>
constexpr bool lexicographical_compare(R&& r, R2&& r2, Less less = {}, Proj proj = {}, Proj2 proj2 = {}) {
    return __hidden::lexicographical_compare(ranges::begin(r), ranges::end(r), ranges::begin(r2), ranges::end(r2), less, proj, proj2);
}

// [alg.min.max]

template <class It, __ends<It> End, class Less = ranges::less, class Proj = __identity>
constexpr It min_element(It first, End last, Less less = {}, Proj proj = {}) {
    It best = first;
    if (first != last)
        while (++first != last)
            if (__by(less, proj)(*first, *best)) best = first;
    return best;
}
template <range R, class Less = ranges::less, class Proj = __identity> requires __compares<Less, Proj, iterator_t<R>>
constexpr borrowed_iterator_t<R> min_element(R&& r, Less less = {}, Proj proj = {}) {
    return __hidden::min_element(ranges::begin(r), ranges::end(r), less, proj);
}

template <class It, __ends<It> End, class Less = ranges::less, class Proj = __identity>
constexpr It max_element(It first, End last, Less less = {}, Proj proj = {}) {
    It best = first;
    if (first != last)
        while (++first != last)
            if (__by(less, proj)(*best, *first)) best = first;
    return best;
}
template <range R, class Less = ranges::less, class Proj = __identity> requires __compares<Less, Proj, iterator_t<R>>
constexpr borrowed_iterator_t<R> max_element(R&& r, Less less = {}, Proj proj = {}) {
    return __hidden::max_element(ranges::begin(r), ranges::end(r), less, proj);
}

template <class It, __ends<It> End, class Less = ranges::less, class Proj = __identity>
constexpr min_max_result<It> minmax_element(It first, End last, Less less = {}, Proj proj = {}) {
    auto [low, high] = std::minmax_element(first, ranges::next(first, last), __by(less, proj));
    return {low, high};
}
template <range R, class Less = ranges::less, class Proj = __identity> requires __compares<Less, Proj, iterator_t<R>>
constexpr auto minmax_element(R&& r, Less less = {}, Proj proj = {}) {
    return __hidden::minmax_element(ranges::begin(r), ranges::end(r), less, proj);
}

template <bool Largest> struct __extreme {
    template <class T, class Less = ranges::less, class Proj = __identity> requires __compares<Less, Proj, const T*>
    constexpr const T& operator()(const T& a, const T& b, Less less = {}, Proj proj = {}) const {
        return (Largest ? __by(less, proj)(a, b) : __by(less, proj)(b, a)) ? b : a;
    }
    template <range R, class Less = ranges::less, class Proj = __identity> requires __compares<Less, Proj, iterator_t<R>>
    constexpr range_value_t<R> operator()(R&& r, Less less = {}, Proj proj = {}) const {
        auto it = ranges::begin(r);
        range_value_t<R> best = *it;
        for (auto last = ranges::end(r); ++it != last;) {
            auto&& next = *it;
            if (Largest ? __by(less, proj)(best, next) : __by(less, proj)(next, best)) best = next;
        }
        return best;
    }
    template <class T, class Less = ranges::less, class Proj = __identity>
    constexpr T operator()(initializer_list<T> list, Less less = {}, Proj proj = {}) const {
        return (*this)(subrange(list.begin(), list.end()), less, proj);
    }
};
inline constexpr __extreme<false> min{};
inline constexpr __extreme<true> max{};

template <class T, class Less = ranges::less, class Proj = __identity> requires __compares<Less, Proj, const T*>
constexpr min_max_result<const T&> minmax(const T& a, const T& b, Less less = {}, Proj proj = {}) {
    if (__by(less, proj)(b, a)) return {b, a};
    return {a, b};
}
template <range R, class Less = ranges::less, class Proj = __identity> requires __compares<Less, Proj, iterator_t<R>>
constexpr min_max_result<range_value_t<R>> minmax(R&& r, Less less = {}, Proj proj = {}) {
    auto it = ranges::begin(r);
    range_value_t<R> low = *it, high = low;
    for (auto last = ranges::end(r); ++it != last;) {
        auto&& next = *it;
        if (__by(less, proj)(next, low)) low = next;
        else if (!__by(less, proj)(next, high)) high = next;
    }
    return {std::move(low), std::move(high)};
}
template <class T, class Less = ranges::less, class Proj = __identity>
constexpr min_max_result<T> minmax(initializer_list<T> list, Less less = {}, Proj proj = {}) {
    return __hidden::minmax(subrange(list.begin(), list.end()), less, proj);
}
template <class T, class Less = ranges::less, class Proj = __identity>
constexpr const T& clamp(const T& value, const T& low, const T& high, Less less = {}, Proj proj = {}) {
    return __by(less, proj)(value, low) ? low : __by(less, proj)(high, value) ? high : value;
}

} // namespace std::ranges::__hidden
