// The views that begin a pipeline [range.factories], [range.all], and what all adaptors share [range.adaptor.object].
#pragma once
#include <bits/allocator.h>
#include <bits/ranges_base.h>
#include <iosfwd>
#include <optional>

namespace std::ranges {

// Makes a function object assignable, as a view must be [range.copy.wrap].
template <class T> class __box {
    optional<T> held_;

public:
    __box() = default;
    constexpr explicit __box(T value) : held_(in_place, std::move(value)) {}
    __box(const __box&) = default;
    __box(__box&&) = default;
    constexpr __box& operator=(__box other) {
        if (other.held_) held_.emplace(std::move(*other.held_));
        else held_.reset();
        return *this;
    }
    constexpr T& operator*() { return *held_; }
    constexpr const T& operator*() const { return *held_; }
};

// Holds a value that belongs to one view: a copy starts empty [range.nonprop.cache].
template <class T> struct __cache {
    optional<T> value;
    __cache() = default;
    constexpr __cache(const __cache&) {}
    constexpr __cache& operator=(const __cache&) { value.reset(); return *this; }
};

// The end of a view whose iterators have a base().
template <class End> struct __base_end {
    End end;
    constexpr End base() const { return end; }
    template <class It> requires requires(It it, End e) { it.base() == e; }
    friend constexpr bool operator==(const It& it, const __base_end& last) { return it.base() == last.end; }
};

// An adaptor that waits only for its range.
template <class Make> struct __closure {
    Make make;
    template <viewable_range R> constexpr auto operator()(R&& r) const { return make(std::forward<R>(r)); }
    template <viewable_range R> friend constexpr auto operator|(R&& r, const __closure& c) { return c.make(std::forward<R>(r)); }
    template <class Next> constexpr auto operator|(__closure<Next> next) const;
};
template <class First, class Second> struct __in_turn {
    First first;
    Second second;
    template <class R> constexpr auto operator()(R&& r) const { return second(first(std::forward<R>(r))); }
};
template <class Make> template <class Next> constexpr auto __closure<Make>::operator|(__closure<Next> next) const {
    return __closure<__in_turn<Make, Next>>{{make, std::move(next.make)}};
}

// An adaptor that takes one more argument.
template <class Make, class Arg> struct __with_argument {
    Arg arg;
    template <class R> constexpr auto operator()(R&& r) const { return Make()(std::forward<R>(r), arg); }
};
template <class Make> struct __adaptor {
    template <viewable_range R, class Arg> constexpr auto operator()(R&& r, Arg&& arg) const { return Make()(std::forward<R>(r), std::forward<Arg>(arg)); }
    template <class Arg> constexpr auto operator()(Arg arg) const { return __closure<__with_argument<Make, Arg>>{{std::move(arg)}}; }
};

template <class R> class ref_view : public view_interface<ref_view<R>> {
    R* range_;

public:
    constexpr ref_view(R& r) : range_(std::addressof(r)) {}
    constexpr R& base() const { return *range_; }
    constexpr iterator_t<R> begin() const { return ranges::begin(*range_); }
    constexpr sentinel_t<R> end() const { return ranges::end(*range_); }
    constexpr auto size() const requires sized_range<R> { return ranges::size(*range_); }
};
template <class R> inline constexpr bool enable_borrowed_range<ref_view<R>> = true;

template <class R> class owning_view : public view_interface<owning_view<R>> {
    R range_;

public:
    constexpr owning_view(R&& r) : range_(std::move(r)) {}
    owning_view(owning_view&&) = default;
    owning_view& operator=(owning_view&&) = default;
    constexpr R& base() { return range_; }
    constexpr const R& base() const { return range_; }
    constexpr auto begin() { return ranges::begin(range_); }
    constexpr auto end() { return ranges::end(range_); }
    constexpr auto begin() const requires range<const R> { return ranges::begin(range_); }
    constexpr auto end() const requires range<const R> { return ranges::end(range_); }
    constexpr auto size() const requires sized_range<const R> { return ranges::size(range_); }
};

template <class R> constexpr auto __all(R&& r) {
    if constexpr (enable_view<__remove_cvref(R)>) return std::forward<R>(r);
    else if constexpr (__is_lvalue_reference(R)) return ref_view<__remove_reference_t(R)>(r);
    else return owning_view<R>(std::move(r));
}
template <class R> using __all_t = decltype(ranges::__all(declval<R>()));

template <class T> struct empty_view : view_interface<empty_view<T>> {
    static constexpr T* begin() noexcept { return nullptr; }
    static constexpr T* end() noexcept { return nullptr; }
};
template <class T> inline constexpr bool enable_borrowed_range<empty_view<T>> = true;

template <class T> class single_view : public view_interface<single_view<T>> {
    __box<T> value_;

public:
    constexpr explicit single_view(T value) : value_(std::move(value)) {}
    constexpr T* begin() noexcept { return std::addressof(*value_); }
    constexpr T* end() noexcept { return begin() + 1; }
    constexpr const T* begin() const noexcept { return std::addressof(*value_); }
    constexpr const T* end() const noexcept { return begin() + 1; }
};

template <class T>
using __counter_strength = conditional_t<requires(T t) { t += 1; t - t; }, random_access_iterator_tag,
                                         conditional_t<requires(T t) { --t; }, bidirectional_iterator_tag, forward_iterator_tag>>;

template <class T> struct __counter : __iterator_operators<__counter<T>, __counter_strength<T>, long long> {
    using value_type = T;
    using reference = T;
    using iterator_category = input_iterator_tag;
    T value = T();

    __counter() = default;
    constexpr explicit __counter(T start) : value(start) {}
    constexpr T base() const { return value; }
    constexpr T operator*() const { return value; }
    constexpr __counter& operator++() { ++value; return *this; }
    constexpr __counter& operator--() requires requires(T t) { --t; } { --value; return *this; }
    constexpr __counter& operator+=(long long n) requires requires(T t) { t += 1; } { value = T(value + n); return *this; }
    friend constexpr bool operator==(const __counter& a, const __counter& b) { return a.value == b.value; }
    friend constexpr long long operator-(const __counter& a, const __counter& b) requires requires(T t) { t - t; } {
        if constexpr (__is_integral(T)) return (long long)((unsigned long long)a.value - (unsigned long long)b.value);
        else return a.value - b.value;
    }
};

template <class T, class Bound = unreachable_sentinel_t> class iota_view : public view_interface<iota_view<T, Bound>> {
    T first_ = T();
    Bound bound_ = Bound();

public:
    iota_view() = default;
    constexpr explicit iota_view(T first) : first_(first) {}
    constexpr iota_view(T first, Bound bound) : first_(first), bound_(bound) {}
    constexpr __counter<T> begin() const { return __counter<T>(first_); }
    constexpr auto end() const {
        if constexpr (__is_same(Bound, unreachable_sentinel_t)) return unreachable_sentinel;
        else if constexpr (__is_same(T, Bound)) return __counter<T>(bound_);
        else return __base_end<Bound>{bound_};
    }
    constexpr size_t size() const requires requires(T t, Bound b) { b - t; } {
        if constexpr (__is_integral(T)) return size_t(bound_) - size_t(first_);
        else return bound_ - first_;
    }
};
template <class T, class Bound> inline constexpr bool enable_borrowed_range<iota_view<T, Bound>> = true;

template <class T, class C = char, class Traits = char_traits<C>>
class basic_istream_view : public view_interface<basic_istream_view<T, C, Traits>> {
    basic_istream<C, Traits>* in_;
    T value_ = T();

    struct iterator : __iterator_operators<iterator, input_iterator_tag, ptrdiff_t> {
        using value_type = T;
        using reference = T&;
        using iterator_category = input_iterator_tag;
        basic_istream_view* view = nullptr;

        T& operator*() const { return view->value_; }
        iterator& operator++() { *view->in_ >> view->value_; return *this; }
        bool operator==(default_sentinel_t) const { return !*view->in_; }
    };

public:
    explicit basic_istream_view(basic_istream<C, Traits>& in) : in_(&in) {}
    iterator begin() {
        iterator first;
        first.view = this;
        return ++first;
    }
    default_sentinel_t end() const noexcept { return default_sentinel; }
};
template <class T> using istream_view = basic_istream_view<T>;

namespace views {

struct __make_all {
    template <class R> constexpr auto operator()(R&& r) const { return ranges::__all(std::forward<R>(r)); }
};
struct __make_single {
    template <class T> constexpr auto operator()(T value) const { return single_view<T>(std::move(value)); }
};
struct __make_iota {
    template <class T> constexpr auto operator()(T first) const { return iota_view<T>(first); }
    template <class T, class Bound> constexpr auto operator()(T first, Bound bound) const { return iota_view<T, Bound>(first, bound); }
};
struct __make_counted {
    template <class It> constexpr auto operator()(It first, iter_difference_t<It> n) const {
        if constexpr (random_access_iterator<It>) return subrange<It>(first, first + n);
        else return subrange(counted_iterator<It>(first, n), default_sentinel);
    }
};
template <class T> struct __make_istream {
    auto operator()(istream& in) const { return istream_view<T>(in); }
};

template <class R> using all_t = __all_t<R>;
inline constexpr __closure<__make_all> all{};
inline constexpr __make_single single{};
inline constexpr __make_iota iota{};
inline constexpr __make_counted counted{};
template <class T> inline constexpr empty_view<T> empty{};
template <class T> inline constexpr __make_istream<T> istream{};

} // namespace views
} // namespace std::ranges
