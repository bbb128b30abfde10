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

// [unreachable.sentinel]
struct unreachable_sentinel_t {
    template <class It> friend constexpr bool operator==(unreachable_sentinel_t, const It&) noexcept { return false; }
};
inline constexpr unreachable_sentinel_t unreachable_sentinel{};

// The operators that follow from ++, --, += and * in an iterator that claims to be at least Tag.
template <class Self, class Tag, class Distance>
struct __iterator_operators {
    static constexpr bool __steps_back = derived_from<Tag, bidirectional_iterator_tag>;
    static constexpr bool __jumps = derived_from<Tag, random_access_iterator_tag>;
    using iterator_concept = Tag;
    using difference_type = Distance;
    using pointer = void;

    friend constexpr Self operator++(Self& it, int) { Self old = it; ++it; return old; }
    friend constexpr Self operator--(Self& it, int) requires __steps_back { Self old = it; --it; return old; }
    friend constexpr Self& operator-=(Self& it, Distance n) requires __jumps { return it += -n; }
    friend constexpr Self operator+(Self it, Distance n) requires __jumps { return it += n; }
    friend constexpr Self operator+(Distance n, Self it) requires __jumps { return it += n; }
    friend constexpr Self operator-(Self it, Distance n) requires __jumps { return it += -n; }
    friend constexpr bool operator<(const Self& a, const Self& b) requires __jumps { return a - b < 0; }
    friend constexpr bool operator>(const Self& a, const Self& b) requires __jumps { return a - b > 0; }
    friend constexpr bool operator<=(const Self& a, const Self& b) requires __jumps { return a - b <= 0; }
    friend constexpr bool operator>=(const Self& a, const Self& b) requires __jumps { return a - b >= 0; }
    constexpr decltype(auto) operator[](Distance n) const requires __jumps { return *(static_cast<const Self&>(*this) + n); }
};

// The strongest category that It models, but no stronger than Limit.
template <class It, class Limit = random_access_iterator_tag>
using __strength_of =
    conditional_t<derived_from<Limit, random_access_iterator_tag> && __claims<It, random_access_iterator_tag>, random_access_iterator_tag,
    conditional_t<derived_from<Limit, bidirectional_iterator_tag> && __claims<It, bidirectional_iterator_tag>, bidirectional_iterator_tag,
    conditional_t<__claims<It, forward_iterator_tag>, forward_iterator_tag, input_iterator_tag>>>;

// The category that the older algorithms see: input, unless the elements are objects that stay where they are.
template <class Tag, class Reference> using __category_for = conditional_t<__is_lvalue_reference(Reference), Tag, input_iterator_tag>;

// [counted.iterator]
template <class It>
class counted_iterator : public __iterator_operators<counted_iterator<It>, __strength_of<It>, iter_difference_t<It>> {
    using Distance = iter_difference_t<It>;
    It at_ = It();
    Distance left_ = 0;

public:
    using iterator_type = It;
    using value_type = iter_value_t<It>;
    using reference = iter_reference_t<It>;
    using iterator_category = __category_for<__strength_of<It>, reference>;

    counted_iterator() = default;
    constexpr counted_iterator(It at, iter_difference_t<It> count) : at_(std::move(at)), left_(count) {}

    constexpr const It& base() const noexcept { return at_; }
    constexpr Distance count() const noexcept { return left_; }
    constexpr reference operator*() const { return *at_; }
    constexpr counted_iterator& operator++() { ++at_; --left_; return *this; }
    constexpr counted_iterator& operator--() requires bidirectional_iterator<It> { --at_; ++left_; return *this; }
    constexpr counted_iterator& operator+=(Distance n) requires random_access_iterator<It> { at_ += n; left_ -= n; return *this; }
    friend constexpr bool operator==(const counted_iterator& a, const counted_iterator& b) { return a.left_ == b.left_; }
    friend constexpr bool operator==(const counted_iterator& a, default_sentinel_t) { return a.left_ == 0; }
    friend constexpr Distance operator-(const counted_iterator& a, const counted_iterator& b) { return b.left_ - a.left_; }
    friend constexpr Distance operator-(const counted_iterator& a, default_sentinel_t) { return -a.left_; }
    friend constexpr Distance operator-(default_sentinel_t, const counted_iterator& b) { return b.left_; }
};

// [common.iterator]
template <class It, class End>
class common_iterator : public __iterator_operators<common_iterator<It, End>, __strength_of<It, forward_iterator_tag>, iter_difference_t<It>> {
    It at_ = It();
    End end_ = End();
    bool is_end_ = false;

public:
    using value_type = iter_value_t<It>;
    using reference = iter_reference_t<It>;
    using iterator_category = __category_for<__strength_of<It, forward_iterator_tag>, reference>;

    common_iterator() = default;
    constexpr common_iterator(It at) : at_(std::move(at)) {}
    constexpr common_iterator(End end) : end_(std::move(end)), is_end_(true) {}

    constexpr reference operator*() const { return *at_; }
    constexpr It operator->() const { return at_; }
    constexpr common_iterator& operator++() { ++at_; return *this; }
    friend constexpr bool operator==(const common_iterator& a, const common_iterator& b) {
        if (a.is_end_ != b.is_end_) return a.is_end_ ? b.at_ == a.end_ : a.at_ == b.end_;
        if constexpr (equality_comparable<It>) return a.is_end_ || a.at_ == b.at_;
        else return true;
    }
};

} // namespace std
