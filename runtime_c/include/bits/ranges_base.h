// Access to ranges, their concepts, and subrange [range.access], [range.req], [range.utility].
// Functions stand in ranges::__hidden, which a using-directive shows to qualified lookup and not to argument-dependent lookup.
#pragma once
#include <bits/identity.h>
#include <bits/invoke.h>
#include <bits/iterator_concepts.h>

namespace std {

// [indirectcallable], [alg.req]
template <class F, class... Its> using indirect_result_t = invoke_result_t<F, iter_reference_t<Its>...>;
template <class It, class Proj> struct projected {
    using reference = indirect_result_t<Proj&, It>;
    using value_type = __remove_cvref(reference);
    using difference_type = ptrdiff_t;
    reference operator*() const;
    projected& operator++();
};
template <class F, class It> concept indirectly_unary_invocable = invocable<F&, iter_reference_t<It>>;
template <class F, class It> concept indirectly_regular_unary_invocable = indirectly_unary_invocable<F, It>;
template <class F, class It> concept indirect_unary_predicate = predicate<F&, iter_reference_t<It>>;
template <class F, class A, class B> concept indirect_binary_predicate = predicate<F&, iter_reference_t<A>, iter_reference_t<B>>;
template <class F, class A, class B = A> concept indirect_equivalence_relation = indirect_binary_predicate<F, A, B>;
template <class F, class A, class B = A> concept indirect_strict_weak_order = indirect_binary_predicate<F, A, B>;
template <class In, class Out> concept indirectly_copyable = indirectly_writable<Out, iter_reference_t<In>>;
template <class In, class Out> concept indirectly_movable = indirectly_writable<Out, iter_rvalue_reference_t<In>>;
template <class It> concept permutable = forward_iterator<It> && indirectly_movable<It, It>;

namespace ranges {

// [range.cmp]. They do not derive from std::less and its kin, whose names <array> must leave to the program.
struct equal_to {
    using is_transparent = void;
    template <class A, class B> constexpr auto operator()(A&& a, B&& b) const -> decltype(declval<A>() == declval<B>()) {
        return std::forward<A>(a) == std::forward<B>(b);
    }
};
struct not_equal_to {
    using is_transparent = void;
    template <class A, class B> constexpr auto operator()(A&& a, B&& b) const -> decltype(declval<A>() != declval<B>()) {
        return std::forward<A>(a) != std::forward<B>(b);
    }
};
struct less {
    using is_transparent = void;
    template <class A, class B> constexpr auto operator()(A&& a, B&& b) const -> decltype(declval<A>() < declval<B>()) {
        return std::forward<A>(a) < std::forward<B>(b);
    }
};
struct greater {
    using is_transparent = void;
    template <class A, class B> constexpr auto operator()(A&& a, B&& b) const -> decltype(bool(b < a)) { return b < a; }
};
struct less_equal {
    using is_transparent = void;
    template <class A, class B> constexpr auto operator()(A&& a, B&& b) const -> decltype(declval<A>() <= declval<B>()) {
        return std::forward<A>(a) <= std::forward<B>(b);
    }
};
struct greater_equal {
    using is_transparent = void;
    template <class A, class B> constexpr auto operator()(A&& a, B&& b) const -> decltype(declval<A>() >= declval<B>()) {
        return std::forward<A>(a) >= std::forward<B>(b);
    }
};

template <class R> inline constexpr bool enable_borrowed_range = false;
template <class R> inline constexpr bool disable_sized_range = false;

// Lookup of these names from here finds only what the arguments bring.
namespace __access {
void begin() = delete;
void end() = delete;
void swap() = delete;

struct __begin {
    template <class R> requires __is_array(__remove_reference_t(R)) || requires(R& r) { r.begin(); } || requires(R& r) { begin(r); }
    constexpr auto operator()(R&& r) const {
        if constexpr (__is_array(__remove_reference_t(R))) return r + 0;
        else if constexpr (requires { r.begin(); }) return r.begin();
        else return begin(r);
    }
};
struct __end {
    template <class R> requires __is_array(__remove_reference_t(R)) || requires(R& r) { r.end(); } || requires(R& r) { end(r); }
    constexpr auto operator()(R&& r) const {
        if constexpr (__is_array(__remove_reference_t(R))) return r + sizeof r / sizeof *r;
        else if constexpr (requires { r.end(); }) return r.end();
        else return end(r);
    }
};
template <class R> concept __has_size = !disable_sized_range<__remove_cvref(R)> && requires(R& r) { r.size(); };
struct __size {
    template <class R> requires __has_size<R> || requires(R& r) { __end()(r) - __begin()(r); }
    constexpr auto operator()(R&& r) const {
        if constexpr (__has_size<R>) return r.size();
        else return size_t(__end()(r) - __begin()(r));
    }
};
struct __ssize {
    template <class R> constexpr auto operator()(R&& r) const -> decltype(ptrdiff_t(__size()(r))) { return __size()(r); }
};
struct __empty {
    template <class R> constexpr bool operator()(R&& r) const {
        if constexpr (requires { r.empty(); }) return r.empty();
        else if constexpr (__has_size<R>) return r.size() == 0;
        else return __begin()(r) == __end()(r);
    }
};
struct __data {
    template <class R> requires contiguous_iterator<decltype(__begin()(declval<R&>()))>
    constexpr auto operator()(R&& r) const {
        if constexpr (requires { r.data(); }) return r.data();
        else if constexpr (__is_pointer(decltype(__begin()(r)))) return __begin()(r);
        else return __begin()(r).operator->();
    }
};
struct __rbegin {
    template <class R> constexpr auto operator()(R&& r) const {
        if constexpr (requires { r.rbegin(); }) return r.rbegin();
        else return std::make_reverse_iterator(__end()(r));
    }
};
struct __rend {
    template <class R> constexpr auto operator()(R&& r) const {
        if constexpr (requires { r.rend(); }) return r.rend();
        else return std::make_reverse_iterator(__begin()(r));
    }
};
template <class Access> struct __on_const {
    template <class R> constexpr auto operator()(const R& r) const -> decltype(Access()(r)) { return Access()(r); }
};
struct __swap {
    template <class A, class B> constexpr void operator()(A&& a, B&& b) const {
        if constexpr (requires { swap(std::forward<A>(a), std::forward<B>(b)); }) swap(std::forward<A>(a), std::forward<B>(b));
        else std::swap(a, b);
    }
};
} // namespace __access

inline namespace __objects {
inline constexpr __access::__begin begin{};
inline constexpr __access::__end end{};
inline constexpr __access::__rbegin rbegin{};
inline constexpr __access::__rend rend{};
inline constexpr __access::__size size{};
inline constexpr __access::__ssize ssize{};
inline constexpr __access::__empty empty{};
inline constexpr __access::__data data{};
inline constexpr __access::__on_const<__access::__begin> cbegin{};
inline constexpr __access::__on_const<__access::__end> cend{};
inline constexpr __access::__on_const<__access::__rbegin> crbegin{};
inline constexpr __access::__on_const<__access::__rend> crend{};
inline constexpr __access::__on_const<__access::__data> cdata{};
inline constexpr __access::__swap swap{};
} // namespace __objects

// [range.range], [range.refinements]
template <class R> using iterator_t = decltype(ranges::begin(declval<R&>()));
template <class R> using sentinel_t = decltype(ranges::end(declval<R&>()));
template <class R> using range_value_t = iter_value_t<iterator_t<R>>;
template <class R> using range_reference_t = iter_reference_t<iterator_t<R>>;
template <class R> using range_rvalue_reference_t = iter_rvalue_reference_t<iterator_t<R>>;
template <class R> using range_difference_t = iter_difference_t<iterator_t<R>>;
template <class R> using range_size_t = decltype(ranges::size(declval<R&>()));

template <class R> concept range = requires(R& r) { ranges::begin(r); ranges::end(r); };
template <class R> concept borrowed_range = range<R> && (__is_lvalue_reference(R) || enable_borrowed_range<__remove_cvref(R)>);
template <class R> concept sized_range = range<R> && requires(R& r) { ranges::size(r); };
template <class R, class T> concept output_range = range<R> && output_iterator<iterator_t<R>, T>;
template <class R> concept input_range = range<R> && input_iterator<iterator_t<R>>;
template <class R> concept forward_range = input_range<R> && forward_iterator<iterator_t<R>>;
template <class R> concept bidirectional_range = forward_range<R> && bidirectional_iterator<iterator_t<R>>;
template <class R> concept random_access_range = bidirectional_range<R> && random_access_iterator<iterator_t<R>>;
template <class R> concept contiguous_range = random_access_range<R> && contiguous_iterator<iterator_t<R>>;
template <class R> concept common_range = range<R> && same_as<iterator_t<R>, sentinel_t<R>>;

// [range.view]
struct view_base {};
template <class R> inline constexpr bool enable_view = derived_from<R, view_base> || requires { typename R::__is_a_view; };
template <class R> concept view = range<R> && movable<R> && enable_view<R>;
template <class R>
concept viewable_range = range<R> && (view<__remove_cvref(R)> ? constructible_from<__remove_cvref(R), R> : __is_lvalue_reference(R) || movable<__remove_reference_t(R)>);

// The part of sentinel_for that tells overloads apart.
template <class End, class It> concept __ends = requires(It i, const End& end) { *i; ++i; i == end; };
template <class End, class It> concept __measures = requires(const It& i, const End& end) { end - i; };

// [range.iter.ops]
namespace __hidden {
template <class It> constexpr void advance(It& it, iter_difference_t<It> n) {
    if constexpr (__claims<It, random_access_iterator_tag>) {
        it += n;
    } else {
        for (; n > 0; --n) ++it;
        if constexpr (__claims<It, bidirectional_iterator_tag>)
            for (; n < 0; ++n) --it;
    }
}
template <class It, __ends<It> End> constexpr void advance(It& it, End end) {
    if constexpr (__is_same(It, End)) it = std::move(end);
    else if constexpr (__measures<End, It>) __hidden::advance(it, end - it);
    else while (it != end) ++it;
}
template <class It, __ends<It> End> constexpr iter_difference_t<It> advance(It& it, iter_difference_t<It> n, End end) {
    if constexpr (__measures<End, It>) {
        iter_difference_t<It> room = end - it, step = (n < 0 ? room > n : room < n) ? room : n;
        __hidden::advance(it, step);
        return n - step;
    } else {
        for (; n > 0 && it != end; --n) ++it;
        if constexpr (__claims<It, bidirectional_iterator_tag>)
            for (; n < 0 && it != end; ++n) --it;
        return n;
    }
}
template <class It> constexpr It next(It it) { return ++it; }
template <class It> constexpr It next(It it, iter_difference_t<It> n) { __hidden::advance(it, n); return it; }
template <class It, __ends<It> End> constexpr It next(It it, End end) { __hidden::advance(it, end); return it; }
template <class It, __ends<It> End> constexpr It next(It it, iter_difference_t<It> n, End end) { __hidden::advance(it, n, end); return it; }
template <class It> constexpr It prev(It it, iter_difference_t<It> n = 1) { __hidden::advance(it, -n); return it; }
template <class It> constexpr It prev(It it, iter_difference_t<It> n, It limit) { __hidden::advance(it, -n, limit); return it; }
template <class It, __ends<It> End> constexpr iter_difference_t<It> distance(It first, End last) {
    if constexpr (__measures<End, It>) {
        return last - first;
    } else {
        iter_difference_t<It> n = 0;
        for (; first != last; ++first) ++n;
        return n;
    }
}
template <range R> constexpr range_difference_t<R> distance(R&& r) {
    if constexpr (sized_range<R>) return range_difference_t<R>(ranges::size(r));
    else return __hidden::distance(ranges::begin(r), ranges::end(r));
}
template <class It> constexpr iter_rvalue_reference_t<It> iter_move(const It& it) { return static_cast<iter_rvalue_reference_t<It>>(*it); }
template <class A, class B> constexpr void iter_swap(const A& a, const B& b) { ranges::swap(*a, *b); }
} // namespace __hidden
using namespace __hidden;

// [view.interface]
template <class Self>
class view_interface {
    constexpr Self& self() { return static_cast<Self&>(*this); }
    constexpr const Self& self() const { return static_cast<const Self&>(*this); }

public:
    using __is_a_view = void;
    constexpr bool empty() requires forward_range<Self> { return self().begin() == self().end(); }
    constexpr bool empty() const requires forward_range<const Self> { return self().begin() == self().end(); }
    constexpr explicit operator bool() requires forward_range<Self> { return !self().empty(); }
    constexpr explicit operator bool() const requires forward_range<const Self> { return !self().empty(); }
    constexpr auto data() requires contiguous_iterator<iterator_t<Self>> { return pointer_to(self().begin()); }
    constexpr auto data() const requires contiguous_iterator<iterator_t<const Self>> { return pointer_to(self().begin()); }
    constexpr size_t size() requires __measures<sentinel_t<Self>, iterator_t<Self>> { return self().end() - self().begin(); }
    constexpr size_t size() const requires __measures<sentinel_t<const Self>, iterator_t<const Self>> { return self().end() - self().begin(); }
    constexpr decltype(auto) front() requires forward_range<Self> { return *self().begin(); }
    constexpr decltype(auto) front() const requires forward_range<const Self> { return *self().begin(); }
    constexpr decltype(auto) back() requires common_range<Self> { return *ranges::prev(self().end()); }
    constexpr decltype(auto) back() const requires common_range<const Self> { return *ranges::prev(self().end()); }
    constexpr decltype(auto) operator[](ptrdiff_t n) requires random_access_range<Self> { return self().begin()[n]; }
    constexpr decltype(auto) operator[](ptrdiff_t n) const requires random_access_range<const Self> { return self().begin()[n]; }

private:
    template <class It> static constexpr auto pointer_to(It it) {
        if constexpr (__is_pointer(It)) return it;
        else return it.operator->();
    }
};

// [range.subrange]
template <class It, class End = It>
class subrange : public view_interface<subrange<It, End>> {
    It first_ = It();
    End last_ = End();

public:
    subrange() = default;
    constexpr subrange(It first, End last) : first_(std::move(first)), last_(last) {}
    template <borrowed_range R> requires(!__is_same(__remove_cvref(R), subrange) && __is_convertible(iterator_t<R>, It))
    constexpr subrange(R&& r) : first_(ranges::begin(r)), last_(ranges::end(r)) {}
    template <class A, class B> constexpr operator pair<A, B>() const { return {first_, last_}; }

    constexpr It begin() const { return first_; }
    constexpr End end() const { return last_; }
    constexpr bool empty() const { return first_ == last_; }
    constexpr subrange& advance(iter_difference_t<It> n) {
        if (n < 0) ranges::advance(first_, n);
        else ranges::advance(first_, n, last_);
        return *this;
    }
    constexpr subrange next(iter_difference_t<It> n = 1) const { return subrange(*this).advance(n); }
    constexpr subrange prev(iter_difference_t<It> n = 1) const { return subrange(*this).advance(-n); }
};
template <class It, class End> subrange(It, End) -> subrange<It, End>;
template <borrowed_range R> subrange(R&&) -> subrange<iterator_t<R>, sentinel_t<R>>;
template <class It, class End> inline constexpr bool enable_borrowed_range<subrange<It, End>> = true;

template <size_t I, class It, class End> constexpr auto get(const subrange<It, End>& r) {
    if constexpr (I == 0) return r.begin();
    else return r.end();
}

// [range.dangling]
struct dangling {
    dangling() = default;
    template <class... Args> constexpr dangling(Args&&...) noexcept {}
};
template <range R> using borrowed_iterator_t = conditional_t<borrowed_range<R>, iterator_t<R>, dangling>;
template <range R> using borrowed_subrange_t = conditional_t<borrowed_range<R>, subrange<iterator_t<R>>, dangling>;

} // namespace ranges

using ranges::get;
template <class It, class End> struct tuple_size<ranges::subrange<It, End>> : integral_constant<size_t, 2> {};
template <size_t I, class It, class End> struct tuple_element<I, ranges::subrange<It, End>> { using type = conditional_t<I == 0, It, End>; };

template <class It, class Less = ranges::less, class Proj = identity>
concept sortable = permutable<It> && indirect_strict_weak_order<Less, projected<It, Proj>>;

} // namespace std
