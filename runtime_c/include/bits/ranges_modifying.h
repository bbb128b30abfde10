// The algorithms of std::ranges that copy, replace and rearrange [alg.modifying.operations].
#pragma once
#include <bits/ranges_results.h>

namespace std::ranges::__hidden {

// [alg.copy], [alg.move], [alg.swap], [alg.transform]

template <class It, __ends<It> End, class Out>
constexpr in_out_result<It, Out> copy(It first, End last, Out out) {
    for (; first != last; ++first) *out = *first, (void)++out;
    return {first, std::move(out)};
}
template <range R, class Out>
constexpr auto copy(R&& r, Out out) {
    return __hidden::copy(ranges::begin(r), ranges::end(r), std::move(out));
}

template <class It, class Out>
constexpr in_out_result<It, Out> copy_n(It first, iter_difference_t<It> n, Out out) {
    for (; n > 0; --n, ++first) *out = *first, (void)++out;
    return {first, std::move(out)};
}

template <class It, __ends<It> End, class Out, class Test, class Proj = __identity>
constexpr in_out_result<It, Out> copy_if(It first, End last, Out out, Test test, Proj proj = {}) {
    for (; first != last; ++first)
        if (__holds(test, proj, *first)) *out = *first, (void)++out;
    return {first, std::move(out)};
}
template <range R, class Out, class Test, class Proj = __identity> requires __takes<Test, Proj, iterator_t<R>>
constexpr auto copy_if(R&& r, Out out, Test test, Proj proj = {}) {
    return __hidden::copy_if(ranges::begin(r), ranges::end(r), std::move(out), test, proj);
}

template <class It, __ends<It> End, class Out>
constexpr in_out_result<It, Out> move(It first, End last, Out out) {
    for (; first != last; ++first) *out = ranges::iter_move(first), (void)++out;
    return {first, std::move(out)};
}
template <range R, class Out>
constexpr auto move(R&& r, Out out) {
    return __hidden::move(ranges::begin(r), ranges::end(r), std::move(out));
}

template <class It, __ends<It> End, class Out>
constexpr in_out_result<It, Out> copy_backward(It first, End last, Out out) {
    It end = ranges::next(first, last);
    return {end, std::copy_backward(first, end, out)};
}
template <range R, class Out>
constexpr auto copy_backward(R&& r, Out out) {
    return __hidden::copy_backward(ranges::begin(r), ranges::end(r), std::move(out));
}

template <class It, __ends<It> End, class Out>
constexpr in_out_result<It, Out> move_backward(It first, End last, Out out) {
    It end = ranges::next(first, last);
    return {end, std::move_backward(first, end, out)};
}
template <range R, class Out>
constexpr auto move_backward(R&& r, Out out) {
    return __hidden::move_backward(ranges::begin(r), ranges::end(r), std::move(out));
}

template <class It, __ends<It> End, class Out>
constexpr in_out_result<It, Out> reverse_copy(It first, End last, Out out) {
    It end = ranges::next(first, last);
    return {end, std::reverse_copy(first, end, out)};
}
template <range R, class Out>
constexpr auto reverse_copy(R&& r, Out out) {
    return __hidden::reverse_copy(ranges::begin(r), ranges::end(r), std::move(out));
}

template <class It, __ends<It> End, class It2, __ends<It2> End2>
constexpr in_in_result<It, It2> swap_ranges(It first, End last, It2 first2, End2 last2) {
    for (; first != last && first2 != last2; ++first, (void)++first2) ranges::iter_swap(first, first2);
    return {first, first2};
}
template <range R, range R2>
constexpr auto swap_ranges(R&& r, R2&& r2) {
    return __hidden::swap_ranges(ranges::begin(r), ranges::end(r), ranges::begin(r2), ranges::end(r2));
}

template <class It, __ends<It> End, class Out, class F, class Proj = __identity>
constexpr in_out_result<It, Out> transform(It first, End last, Out out, F f, Proj proj = {}) {
    for (; first != last; ++first) *out = std::__invoke(f, std::__invoke(proj, *first)), (void)++out;
    return {first, std::move(out)};
}
template <range R, class Out, class F, class Proj = __identity> requires __takes<F, Proj, iterator_t<R>>
constexpr auto transform(R&& r, Out out, F f, Proj proj = {}) {
    return __hidden::transform(ranges::begin(r), ranges::end(r), std::move(out), std::move(f), proj);
}

template <class It, __ends<It> End, class It2, __ends<It2> End2, class Out, class F, class Proj = __identity, class Proj2 = __identity>
constexpr in_in_out_result<It, It2, Out> transform(It first, End last, It2 first2, End2 last2, Out out, F f, Proj proj = {}, Proj2 proj2 = {}) {
    for (; first != last && first2 != last2; ++first, (void)++first2, (void)++out)
        *out = std::__invoke(f, std::__invoke(proj, *first), std::__invoke(proj2, *first2));
    return {first, first2, std::move(out)};
}
template <range R, range R2, class Out, class F, class Proj = __identity, class Proj2 = __identity> requires invocable<F&, indirect_result_t<Proj&, iterator_t<R>>, indirect_result_t<Proj2&, iterator_t<R2>>>
constexpr auto transform(R&& r, R2&& r2, Out out, F f, Proj proj = {}, Proj2 proj2 = {}) {
    return __hidden::transform(ranges::begin(r), ranges::end(r), ranges::begin(r2), ranges::end(r2), std::move(out), std::move(f), proj, proj2);
}

// [alg.replace], [alg.fill], [alg.generate]

template <class It, __ends<It> End, class U, class T, class Proj = __identity>
constexpr It replace(It first, End last, const T& value, const U& fresh, Proj proj = {}) {
    for (; first != last; ++first)
        if (std::__invoke(proj, *first) == value) *first = fresh;
    return first;
}
template <range R, class U, class T, class Proj = __identity> requires __projects<Proj, iterator_t<R>, T>
constexpr borrowed_iterator_t<R> replace(R&& r, const T& value, const U& fresh, Proj proj = {}) {
    return __hidden::replace(ranges::begin(r), ranges::end(r), value, fresh, proj);
}

template <class It, __ends<It> End, class U, class Test, class Proj = __identity>
constexpr It replace_if(It first, End last, Test test, const U& fresh, Proj proj = {}) {
    for (; first != last; ++first)
        if (__holds(test, proj, *first)) *first = fresh;
    return first;
}
template <range R, class U, class Test, class Proj = __identity> requires __takes<Test, Proj, iterator_t<R>>
constexpr borrowed_iterator_t<R> replace_if(R&& r, Test test, const U& fresh, Proj proj = {}) {
    return __hidden::replace_if(ranges::begin(r), ranges::end(r), test, fresh, proj);
}

template <class It, __ends<It> End, class Out, class U, class T, class Proj = __identity>
constexpr in_out_result<It, Out> replace_copy(It first, End last, Out out, const T& value, const U& fresh, Proj proj = {}) {
    for (; first != last; ++first, (void)++out) {
        if (std::__invoke(proj, *first) == value) *out = fresh;
        else *out = *first;
    }
    return {first, std::move(out)};
}
template <range R, class Out, class U, class T, class Proj = __identity> requires invocable<Proj&, iter_reference_t<iterator_t<R>>>
constexpr auto replace_copy(R&& r, Out out, const T& value, const U& fresh, Proj proj = {}) {
    return __hidden::replace_copy(ranges::begin(r), ranges::end(r), std::move(out), value, fresh, proj);
}

template <class It, __ends<It> End, class Out, class U, class Test, class Proj = __identity>
constexpr in_out_result<It, Out> replace_copy_if(It first, End last, Out out, Test test, const U& fresh, Proj proj = {}) {
    for (; first != last; ++first, (void)++out) {
        if (__holds(test, proj, *first)) *out = fresh;
        else *out = *first;
    }
    return {first, std::move(out)};
}
template <range R, class Out, class U, class Test, class Proj = __identity> requires __takes<Test, Proj, iterator_t<R>>
constexpr auto replace_copy_if(R&& r, Out out, Test test, const U& fresh, Proj proj = {}) {
    return __hidden::replace_copy_if(ranges::begin(r), ranges::end(r), std::move(out), test, fresh, proj);
}

template <class It, __ends<It> End, class T>
constexpr It fill(It first, End last, const T& value) {
    for (; first != last; ++first) *first = value;
    return first;
}
template <range R, class T>
constexpr borrowed_iterator_t<R> fill(R&& r, const T& value) {
    return __hidden::fill(ranges::begin(r), ranges::end(r), value);
}

template <class It, __ends<It> End, class F>
constexpr It generate(It first, End last, F f) {
    for (; first != last; ++first) *first = std::__invoke(f);
    return first;
}
template <range R, class F>
constexpr borrowed_iterator_t<R> generate(R&& r, F f) {
    return __hidden::generate(ranges::begin(r), ranges::end(r), std::move(f));
}

template <class Out, class T> constexpr Out fill_n(Out out, ptrdiff_t n, const T& value) { return std::fill_n(out, n, value); }
template <class Out, class F> constexpr Out generate_n(Out out, ptrdiff_t n, F f) { return std::generate_n(out, n, std::move(f)); }

// [alg.remove], [alg.unique]

template <class It, __ends<It> End, class Test, class Proj = __identity>
constexpr subrange<It> remove_if(It first, End last, Test test, Proj proj = {}) {
    It end = ranges::next(first, last);
    return {std::remove_if(first, end, __by(test, proj)), end};
}
template <range R, class Test, class Proj = __identity> requires __takes<Test, Proj, iterator_t<R>>
constexpr borrowed_subrange_t<R> remove_if(R&& r, Test test, Proj proj = {}) {
    return __hidden::remove_if(ranges::begin(r), ranges::end(r), test, proj);
}

template <class It, __ends<It> End, class T, class Proj = __identity>
constexpr subrange<It> remove(It first, End last, const T& value, Proj proj = {}) {
    return __hidden::remove_if(first, last, [&value](auto&& x) { return x == value; }, proj);
}
template <range R, class T, class Proj = __identity> requires __projects<Proj, iterator_t<R>, T>
constexpr borrowed_subrange_t<R> remove(R&& r, const T& value, Proj proj = {}) {
    return __hidden::remove(ranges::begin(r), ranges::end(r), value, proj);
}

template <class It, __ends<It> End, class Out, class Test, class Proj = __identity>
constexpr in_out_result<It, Out> remove_copy_if(It first, End last, Out out, Test test, Proj proj = {}) {
    for (; first != last; ++first)
        if (!__holds(test, proj, *first)) *out = *first, (void)++out;
    return {first, std::move(out)};
}
template <range R, class Out, class Test, class Proj = __identity> requires __takes<Test, Proj, iterator_t<R>>
constexpr auto remove_copy_if(R&& r, Out out, Test test, Proj proj = {}) {
    return __hidden::remove_copy_if(ranges::begin(r), ranges::end(r), std::move(out), test, proj);
}

template <class It, __ends<It> End, class Out, class T, class Proj = __identity>
constexpr in_out_result<It, Out> remove_copy(It first, End last, Out out, const T& value, Proj proj = {}) {
    for (; first != last; ++first)
        if (!(std::__invoke(proj, *first) == value)) *out = *first, (void)++out;
    return {first, std::move(out)};
}
template <range R, class Out, class T, class Proj = __identity> requires invocable<Proj&, iter_reference_t<iterator_t<R>>>
constexpr auto remove_copy(R&& r, Out out, const T& value, Proj proj = {}) {
    return __hidden::remove_copy(ranges::begin(r), ranges::end(r), std::move(out), value, proj);
}

template <class It, __ends<It> End, class Same = ranges::equal_to, class Proj = __identity>
constexpr subrange<It> unique(It first, End last, Same same = {}, Proj proj = {}) {
    It end = ranges::next(first, last);
    return {std::unique(first, end, __by(same, proj)), end};
}
template <range R, class Same = ranges::equal_to, class Proj = __identity> requires __compares<Same, Proj, iterator_t<R>>
constexpr borrowed_subrange_t<R> unique(R&& r, Same same = {}, Proj proj = {}) {
    return __hidden::unique(ranges::begin(r), ranges::end(r), same, proj);
}

template <class It, __ends<It> End, class Out, class Same = ranges::equal_to, class Proj = __identity>
constexpr in_out_result<It, Out> unique_copy(It first, End last, Out out, Same same = {}, Proj proj = {}) {
    if (first == last) return {first, std::move(out)};
    iter_value_t<It> kept = *first;
    *out = kept, (void)++out;
    while (++first != last)
        if (!__by(same, proj)(kept, *first)) *out = kept = *first, (void)++out;
    return {first, std::move(out)};
}
template <range R, class Out, class Same = ranges::equal_to, class Proj = __identity> requires __compares<Same, Proj, iterator_t<R>>
constexpr auto unique_copy(R&& r, Out out, Same same = {}, Proj proj = {}) {
    return __hidden::unique_copy(ranges::begin(r), ranges::end(r), std::move(out), same, proj);
}

// [alg.reverse], [alg.rotate], [alg.random.shuffle], [alg.random.sample]

template <class It, __ends<It> End>
constexpr It reverse(It first, End last) {
    It end = ranges::next(first, last);
    std::reverse(first, end);
    return end;
}
template <range R>
constexpr borrowed_iterator_t<R> reverse(R&& r) {
    return __hidden::reverse(ranges::begin(r), ranges::end(r));
}

template <class It, __ends<It> End, class Engine>
constexpr It shuffle(It first, End last, Engine&& engine) {
    It end = ranges::next(first, last);
    std::shuffle(first, end, engine);
    return end;
}
template <range R, class Engine>
constexpr borrowed_iterator_t<R> shuffle(R&& r, Engine&& engine) {
    return __hidden::shuffle(ranges::begin(r), ranges::end(r), engine);
}

template <class It, __ends<It> End, class Out, class Engine>
constexpr Out sample(It first, End last, Out out, ptrdiff_t n, Engine&& engine) {
    return std::sample(first, ranges::next(first, last), out, n, engine);
}
template <range R, class Out, class Engine>
constexpr auto sample(R&& r, Out out, ptrdiff_t n, Engine&& engine) {
    return __hidden::sample(ranges::begin(r), ranges::end(r), std::move(out), n, engine);
}

template <class It, __ends<It> End>
constexpr subrange<It> rotate(It first, It middle, End last) {
    It end = ranges::next(first, last);
    return {std::rotate(first, middle, end), end};
}
template <range R>
constexpr auto rotate(R&& r, iterator_t<R> middle) {
    return __hidden::rotate(ranges::begin(r), middle, ranges::end(r));
}

template <class It, __ends<It> End, class Out>
constexpr in_out_result<It, Out> rotate_copy(It first, It middle, End last, Out out) {
    It end = ranges::next(first, last);
    return {end, std::rotate_copy(first, middle, end, out)};
}
template <range R, class Out>
constexpr auto rotate_copy(R&& r, iterator_t<R> middle, Out out) {
    return __hidden::rotate_copy(ranges::begin(r), middle, ranges::end(r), out);
}

} // namespace std::ranges::__hidden
