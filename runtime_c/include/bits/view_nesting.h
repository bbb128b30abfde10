// The views between a range of ranges and a flat one [range.join], [range.split].
#pragma once
#include <bits/view_sources.h>

namespace std::ranges {

// Inner ranges that the outer iterator makes on the fly live in the view, one at a time.
template <class V> class join_view : public view_interface<join_view<V>> {
    static constexpr bool stays = __is_reference(range_reference_t<V>);
    V base_;
    __cache<conditional_t<stays, char, __remove_cvref(range_reference_t<V>)>> made_;

    template <class Base> using Inner = __remove_reference_t(range_reference_t<Base>);
    template <class Base>
    using Tag = conditional_t<stays && bidirectional_range<Base> && bidirectional_range<Inner<Base>> && common_range<Inner<Base>>, bidirectional_iterator_tag,
                              conditional_t<stays && forward_range<Base> && forward_range<Inner<Base>>, forward_iterator_tag, input_iterator_tag>>;

    template <class View, class Base> struct iterator : __iterator_operators<iterator<View, Base>, Tag<Base>, ptrdiff_t> {
        using value_type = range_value_t<Inner<Base>>;
        using reference = range_reference_t<Inner<Base>>;
        using iterator_category = __category_for<Tag<Base>, reference>;
        View* view = nullptr;
        iterator_t<Base> outer{};
        Inner<Base>* row = nullptr;
        iterator_t<Inner<Base>> inner{};

        iterator() = default;
        constexpr iterator(View* owner, iterator_t<Base> start) : view(owner), outer(std::move(start)) { enter(); }
        constexpr void load() {
            if constexpr (stays) {
                auto&& found = *outer;
                row = std::addressof(found);
            } else {
                row = std::addressof(view->made_.value.emplace(*outer));
            }
        }
        constexpr void enter() {
            for (; outer != ranges::end(view->base_); ++outer) {
                load();
                inner = ranges::begin(*row);
                if (inner != ranges::end(*row)) return;
            }
            inner = {};
        }
        constexpr const iterator_t<Base>& base() const { return outer; }
        constexpr reference operator*() const { return *inner; }
        constexpr auto operator->() const { return inner; }
        constexpr iterator& operator++() {
            if (++inner == ranges::end(*row)) ++outer, enter();
            return *this;
        }
        constexpr iterator& operator--() requires derived_from<Tag<Base>, bidirectional_iterator_tag> {
            for (bool at_start = outer == ranges::end(view->base_) || inner == ranges::begin(*row); at_start; at_start = inner == ranges::begin(*row)) {
                --outer;
                load();
                inner = ranges::end(*row);
            }
            --inner;
            return *this;
        }
        constexpr bool operator==(const iterator& other) const requires derived_from<Tag<Base>, forward_iterator_tag> {
            return outer == other.outer && inner == other.inner;
        }
    };

    template <class View, class Base> static constexpr auto end_of(View* view, Base& base) {
        if constexpr (derived_from<Tag<Base>, forward_iterator_tag> && common_range<Base>) return iterator<View, Base>(view, ranges::end(base));
        else return __base_end<sentinel_t<Base>>{ranges::end(base)};
    }

public:
    constexpr explicit join_view(V base) : base_(std::move(base)) {}
    constexpr V base() const { return base_; }
    constexpr auto begin() { return iterator<join_view, V>(this, ranges::begin(base_)); }
    constexpr auto end() { return end_of(this, base_); }
    constexpr auto begin() const requires(stays && range<const V>) { return iterator<const join_view, const V>(this, ranges::begin(base_)); }
    constexpr auto end() const requires(stays && range<const V>) { return end_of(this, base_); }
};
template <class R> explicit join_view(R&&) -> join_view<__all_t<R>>;

template <class V, class Pattern> class split_view : public view_interface<split_view<V, Pattern>> {
    using It = iterator_t<V>;
    V base_;
    Pattern pattern_;

    // The next separator. An empty pattern separates after each element.
    constexpr subrange<It> separator(It at) {
        auto last = ranges::end(base_);
        if (at != last && ranges::empty(pattern_)) ++at;
        for (;; ++at) {
            It stop = at;
            auto wanted = ranges::begin(pattern_);
            while (wanted != ranges::end(pattern_) && stop != last && *stop == *wanted) ++stop, (void)++wanted;
            if (wanted == ranges::end(pattern_)) return {at, stop};
            if (stop == last) return {stop, stop};
        }
    }

    struct iterator : __iterator_operators<iterator, forward_iterator_tag, iter_difference_t<It>> {
        using value_type = subrange<It>;
        using reference = subrange<It>;
        using iterator_category = input_iterator_tag;
        split_view* view = nullptr;
        It at = It();
        subrange<It> next;
        bool trailing = false; // the empty piece after a final separator

        iterator() = default;
        constexpr iterator(split_view* owner, It start) : view(owner), at(start), next(owner->separator(start)) {}
        constexpr It base() const { return at; }
        constexpr subrange<It> operator*() const { return {at, next.begin()}; }
        constexpr iterator& operator++() {
            trailing = next.begin() != ranges::end(view->base_) && next.end() == ranges::end(view->base_);
            at = next.end();
            next = view->separator(at);
            return *this;
        }
        constexpr bool operator==(const iterator& other) const { return at == other.at && trailing == other.trailing; }
        constexpr bool operator==(default_sentinel_t) const { return at == ranges::end(view->base_) && !trailing; }
    };

public:
    constexpr split_view(V base, Pattern pattern) : base_(std::move(base)), pattern_(std::move(pattern)) {}
    constexpr V base() const { return base_; }
    constexpr iterator begin() { return {this, ranges::begin(base_)}; }
    constexpr auto end() {
        if constexpr (common_range<V>) return iterator(this, ranges::end(base_));
        else return default_sentinel;
    }
};

namespace views {

struct __make_join {
    template <class R> constexpr auto operator()(R&& r) const { return join_view<all_t<R>>(ranges::__all(std::forward<R>(r))); }
};
struct __make_split {
    template <class R, class Pattern> constexpr auto operator()(R&& r, Pattern&& pattern) const {
        using Element = range_value_t<R>;
        if constexpr (__is_convertible(Pattern, Element))
            return split_view<all_t<R>, single_view<Element>>(ranges::__all(std::forward<R>(r)), single_view<Element>(pattern));
        else if constexpr (__is_array(__remove_reference_t(Pattern)))
            return split_view<all_t<R>, all_t<Pattern>>(ranges::__all(std::forward<R>(r)), ranges::__all(pattern));
        else // a copy, since the adaptor that holds the pattern may end first
            return split_view<all_t<R>, __remove_cvref(Pattern)>(ranges::__all(std::forward<R>(r)), std::forward<Pattern>(pattern));
    }
};

inline constexpr __closure<__make_join> join{};
inline constexpr __adaptor<__make_split> split{};

} // namespace views
} // namespace std::ranges
