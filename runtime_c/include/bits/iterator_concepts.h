// The iterator concepts and associated types of C++20 [iterator.assoc.types], [iterator.concepts].
#pragma once
#include <bits/iterator.h>
#include <concepts>

namespace std {

template <class It> using iter_value_t = __value_of<__remove_cvref(It)>;
template <class It> using iter_difference_t = __difference_of<__remove_cvref(It)>;
template <class It> using iter_reference_t = decltype(*declval<It&>());
template <class It> using iter_rvalue_reference_t = typename move_iterator<It>::reference;

struct default_sentinel_t {};
inline constexpr default_sentinel_t default_sentinel{};

template <class It>
concept indirectly_readable = requires(const It i) { *i; requires !__is_void(iter_value_t<It>); };
template <class Out, class T>
concept indirectly_writable = requires(Out&& out, T&& value) { *out = std::forward<T>(value); };
template <class It>
concept weakly_incrementable = movable<It> && (__is_integral(It) || signed_integral<iter_difference_t<It>>)
    && requires(It i) { { ++i } -> same_as<It&>; i++; };
template <class It>
concept incrementable = regular<It> && weakly_incrementable<It> && requires(It i) { { i++ } -> same_as<It>; };
template <class It>
concept input_or_output_iterator = requires(It i) { *i; } && weakly_incrementable<It>;
template <class End, class It>
concept sentinel_for = semiregular<End> && input_or_output_iterator<It> && requires(const It& i, const End& end) { i == end; end != i; };
template <class End, class It>
concept sized_sentinel_for = sentinel_for<End, It> && requires(const It& i, const End& end) { end - i; i - end; };

// Whether the strongest category that an iterator claims is at least Tag.
template <class It, class Tag>
concept __claims = __is_pointer(It) || derived_from<typename It::iterator_concept, Tag>
    || (!requires { typename It::iterator_concept; } && derived_from<typename iterator_traits<It>::iterator_category, Tag>);

template <class It>
concept input_iterator = input_or_output_iterator<It> && indirectly_readable<It> && __claims<It, input_iterator_tag>;
template <class It, class T>
concept output_iterator = input_or_output_iterator<It> && indirectly_writable<It, T>;
template <class It>
concept forward_iterator = input_iterator<It> && __claims<It, forward_iterator_tag> && incrementable<It> && sentinel_for<It, It>;
template <class It>
concept bidirectional_iterator = forward_iterator<It> && __claims<It, bidirectional_iterator_tag>
    && requires(It i) { { --i } -> same_as<It&>; { i-- } -> same_as<It>; };
template <class It>
concept random_access_iterator = bidirectional_iterator<It> && __claims<It, random_access_iterator_tag> && totally_ordered<It>
    && sized_sentinel_for<It, It> && requires(It i, const It j, iter_difference_t<It> n) { i += n; i -= n; j + n; n + j; j - n; j[n]; };
template <class It>
concept contiguous_iterator = random_access_iterator<It> && __claims<It, contiguous_iterator_tag>;

} // namespace std
