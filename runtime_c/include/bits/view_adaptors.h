// The views that select from or transform another, element by element [range.filter] to [range.drop.while],
// [range.common], [range.reverse] and [range.elements].
#pragma once
#include <bits/view_sources.h>
#include <tuple>

namespace std::ranges {

template <class V, class Test> class filter_view : public view_interface<filter_view<V, Test>> {
    using It = iterator_t<V>;
    using Tag = __strength_of<It, bidirectional_iterator_tag>;
    V base_;
    __box<Test> test_;
    __cache<It> first_;

    constexpr It next_match(It at) {
        for (auto last = ranges::end(base_); at != last && !std::__invoke(*test_, *at);) ++at;
        return at;
    }

    struct iterator : __iterator_operators<iterator, Tag, iter_difference_t<It>> {
        using value_type = iter_value_t<It>;
        using reference = iter_reference_t<It>;
        using iterator_category = __category_for<Tag, reference>;
        filter_view* view = nullptr;
        It at = It();

        iterator() = default;
        constexpr iterator(filter_view* owner, It start) : view(owner), at(std::move(start)) {}
        constexpr const It& base() const { return at; }
        constexpr reference operator*() const { return *at; }
        constexpr It operator->() const { return at; }
        constexpr iterator& operator++() { at = view->next_match(std::move(++at)); return *this; }
        constexpr iterator& operator--() requires bidirectional_iterator<It> {
            do --at;
            while (!std::__invoke(*view->test_, *at));
            return *this;
        }
        constexpr bool operator==(const iterator& other) const requires equality_comparable<It> { return at == other.at; }
    };

public:
    constexpr filter_view(V base, Test test) : base_(std::move(base)), test_(std::move(test)) {}
    constexpr V base() const { return base_; }
    constexpr const Test& pred() const { return *test_; }
    constexpr iterator begin() {
        if (!first_.value || !__claims<It, forward_iterator_tag>) first_.value.emplace(next_match(ranges::begin(base_)));
        return {this, *first_.value};
    }
    constexpr auto end() {
        if constexpr (common_range<V>) return iterator(this, ranges::end(base_));
        else return __base_end<sentinel_t<V>>{ranges::end(base_)};
    }
};
template <class R, class Test> filter_view(R&&, Test) -> filter_view<__all_t<R>, Test>;

template <class It, class F> struct __transforming : __iterator_operators<__transforming<It, F>, __strength_of<It>, iter_difference_t<It>> {
    using reference = invoke_result_t<F&, iter_reference_t<It>>;
    using value_type = __remove_cvref(reference);
    using iterator_category = __category_for<__strength_of<It>, reference>;
    It at = It();
    F* function = nullptr;

    __transforming() = default;
    constexpr __transforming(It start, F& f) : at(std::move(start)), function(std::addressof(f)) {}
    constexpr const It& base() const { return at; }
    constexpr reference operator*() const { return std::__invoke(*function, *at); }
    constexpr __transforming& operator++() { ++at; return *this; }
    constexpr __transforming& operator--() requires bidirectional_iterator<It> { --at; return *this; }
    constexpr __transforming& operator+=(iter_difference_t<It> n) requires random_access_iterator<It> { at += n; return *this; }
    constexpr bool operator==(const __transforming& other) const requires equality_comparable<It> { return at == other.at; }
    friend constexpr iter_difference_t<It> operator-(const __transforming& a, const __transforming& b) requires __measures<It, It> { return a.at - b.at; }
};

template <class V, class F> class transform_view : public view_interface<transform_view<V, F>> {
    V base_;
    __box<F> function_;

    template <class Base, class G> static constexpr auto end_of(Base& base, G& f) {
        if constexpr (common_range<Base>) return __transforming<iterator_t<Base>, G>(ranges::end(base), f);
        else return __base_end<sentinel_t<Base>>{ranges::end(base)};
    }

public:
    constexpr transform_view(V base, F f = F()) : base_(std::move(base)), function_(std::move(f)) {}
    constexpr V base() const { return base_; }
    constexpr auto begin() { return __transforming<iterator_t<V>, F>(ranges::begin(base_), *function_); }
    constexpr auto end() { return end_of(base_, *function_); }
    constexpr auto begin() const requires invocable<const F&, range_reference_t<const V>> {
        return __transforming<iterator_t<const V>, const F>(ranges::begin(base_), *function_);
    }
    constexpr auto end() const requires invocable<const F&, range_reference_t<const V>> { return end_of(base_, *function_); }
    constexpr auto size() requires sized_range<V> { return ranges::size(base_); }
    constexpr auto size() const requires sized_range<const V> { return ranges::size(base_); }
};
template <class R, class F> transform_view(R&&, F) -> transform_view<__all_t<R>, F>;

// An element of a temporary is copied out of it.
template <size_t I> struct __element {
    template <class T> constexpr decltype(auto) operator()(T&& whole) const {
        if constexpr (__is_lvalue_reference(T)) return std::get<I>(whole);
        else return static_cast<__remove_cv(tuple_element_t<I, T>)>(std::get<I>(std::move(whole)));
    }
};
template <class V, size_t I> using elements_view = transform_view<V, __element<I>>;
template <class V> using keys_view = elements_view<V, 0>;
template <class V> using values_view = elements_view<V, 1>;

template <class End> struct __counted_end {
    End end;
    template <class It> friend constexpr bool operator==(const counted_iterator<It>& it, const __counted_end& last) {
        return it.count() == 0 || it.base() == last.end;
    }
};

template <class V> class take_view : public view_interface<take_view<V>> {
    V base_;
    range_difference_t<V> count_;

    template <class Base> constexpr range_difference_t<V> taken(Base& base) const {
        if constexpr (sized_range<Base>) return ranges::distance(base) < count_ ? ranges::distance(base) : count_;
        else return count_;
    }
    template <class Base> constexpr auto begin_of(Base& base) const {
        if constexpr (sized_range<Base> && random_access_range<Base>) return ranges::begin(base);
        else return counted_iterator<iterator_t<Base>>(ranges::begin(base), taken(base));
    }
    template <class Base> constexpr auto end_of(Base& base) const {
        if constexpr (sized_range<Base> && random_access_range<Base>) return ranges::begin(base) + taken(base);
        else if constexpr (sized_range<Base>) return default_sentinel;
        else return __counted_end<sentinel_t<Base>>{ranges::end(base)};
    }

public:
    constexpr take_view(V base, range_difference_t<V> count) : base_(std::move(base)), count_(count) {}
    constexpr V base() const { return base_; }
    constexpr auto begin() { return begin_of(base_); }
    constexpr auto end() { return end_of(base_); }
    constexpr auto begin() const requires range<const V> { return begin_of(base_); }
    constexpr auto end() const requires range<const V> { return end_of(base_); }
    constexpr size_t size() requires sized_range<V> { return taken(base_); }
    constexpr size_t size() const requires sized_range<const V> { return taken(base_); }
};
template <class R> take_view(R&&, range_difference_t<R>) -> take_view<__all_t<R>>;
template <class V> inline constexpr bool enable_borrowed_range<take_view<V>> = enable_borrowed_range<V>;

template <class End, class Test> struct __while_end {
    End end;
    const Test* test;
    template <class It> requires __ends<End, It> friend constexpr bool operator==(const It& it, const __while_end& last) {
        return it == last.end || !std::__invoke(*last.test, *it);
    }
};

template <class V, class Test> class take_while_view : public view_interface<take_while_view<V, Test>> {
    V base_;
    __box<Test> test_;

public:
    constexpr take_while_view(V base, Test test) : base_(std::move(base)), test_(std::move(test)) {}
    constexpr V base() const { return base_; }
    constexpr const Test& pred() const { return *test_; }
    constexpr auto begin() { return ranges::begin(base_); }
    constexpr auto end() { return __while_end<sentinel_t<V>, Test>{ranges::end(base_), std::addressof(*test_)}; }
    constexpr auto begin() const requires range<const V> { return ranges::begin(base_); }
    constexpr auto end() const requires range<const V> { return __while_end<sentinel_t<const V>, Test>{ranges::end(base_), std::addressof(*test_)}; }
};
template <class R, class Test> take_while_view(R&&, Test) -> take_while_view<__all_t<R>, Test>;

template <class V> class drop_view : public view_interface<drop_view<V>> {
    V base_;
    range_difference_t<V> count_;
    __cache<iterator_t<V>> first_;

    constexpr size_t left_of(range_difference_t<V> all) const { return all < count_ ? 0 : all - count_; }

public:
    constexpr drop_view(V base, range_difference_t<V> count) : base_(std::move(base)), count_(count) {}
    constexpr V base() const { return base_; }
    constexpr auto begin() {
        if (!first_.value || !forward_range<V> || random_access_range<V> && sized_range<V>)
            first_.value.emplace(ranges::next(ranges::begin(base_), count_, ranges::end(base_)));
        return *first_.value;
    }
    constexpr auto end() { return ranges::end(base_); }
    constexpr auto begin() const requires random_access_range<const V> && sized_range<const V> {
        return ranges::next(ranges::begin(base_), count_, ranges::end(base_));
    }
    constexpr auto end() const requires range<const V> { return ranges::end(base_); }
    constexpr size_t size() requires sized_range<V> { return left_of(ranges::distance(base_)); }
    constexpr size_t size() const requires sized_range<const V> { return left_of(ranges::distance(base_)); }
};
template <class R> drop_view(R&&, range_difference_t<R>) -> drop_view<__all_t<R>>;
template <class V> inline constexpr bool enable_borrowed_range<drop_view<V>> = enable_borrowed_range<V>;

template <class V, class Test> class drop_while_view : public view_interface<drop_while_view<V, Test>> {
    V base_;
    __box<Test> test_;
    __cache<iterator_t<V>> first_;

public:
    constexpr drop_while_view(V base, Test test) : base_(std::move(base)), test_(std::move(test)) {}
    constexpr V base() const { return base_; }
    constexpr const Test& pred() const { return *test_; }
    constexpr auto begin() {
        if (!first_.value || !forward_range<V>) {
            auto at = ranges::begin(base_);
            while (at != ranges::end(base_) && std::__invoke(*test_, *at)) ++at;
            first_.value.emplace(at);
        }
        return *first_.value;
    }
    constexpr auto end() { return ranges::end(base_); }
};
template <class R, class Test> drop_while_view(R&&, Test) -> drop_while_view<__all_t<R>, Test>;
template <class V, class Test> inline constexpr bool enable_borrowed_range<drop_while_view<V, Test>> = enable_borrowed_range<V>;

template <class V> class reverse_view : public view_interface<reverse_view<V>> {
    V base_;
    __cache<iterator_t<V>> last_;

public:
    constexpr explicit reverse_view(V base) : base_(std::move(base)) {}
    constexpr V base() const { return base_; }
    constexpr auto begin() {
        if constexpr (common_range<V>) {
            return std::make_reverse_iterator(ranges::end(base_));
        } else {
            if (!last_.value) last_.value.emplace(ranges::next(ranges::begin(base_), ranges::end(base_)));
            return std::make_reverse_iterator(*last_.value);
        }
    }
    constexpr auto end() { return std::make_reverse_iterator(ranges::begin(base_)); }
    constexpr auto begin() const requires common_range<const V> { return std::make_reverse_iterator(ranges::end(base_)); }
    constexpr auto end() const requires common_range<const V> { return std::make_reverse_iterator(ranges::begin(base_)); }
    constexpr auto size() requires sized_range<V> { return ranges::size(base_); }
    constexpr auto size() const requires sized_range<const V> { return ranges::size(base_); }
};
template <class R> reverse_view(R&&) -> reverse_view<__all_t<R>>;
template <class V> inline constexpr bool enable_borrowed_range<reverse_view<V>> = enable_borrowed_range<V>;

template <class V> class common_view : public view_interface<common_view<V>> {
    V base_;
    template <class Base> using It = common_iterator<iterator_t<Base>, sentinel_t<Base>>;

public:
    constexpr explicit common_view(V base) : base_(std::move(base)) {}
    constexpr V base() const { return base_; }
    constexpr auto begin() { return It<V>(ranges::begin(base_)); }
    constexpr auto end() { return It<V>(ranges::end(base_)); }
    constexpr auto begin() const requires range<const V> { return It<const V>(ranges::begin(base_)); }
    constexpr auto end() const requires range<const V> { return It<const V>(ranges::end(base_)); }
    constexpr auto size() requires sized_range<V> { return ranges::size(base_); }
    constexpr auto size() const requires sized_range<const V> { return ranges::size(base_); }
};
template <class R> common_view(R&&) -> common_view<__all_t<R>>;

namespace views {

// Taking from one of these, or dropping, gives another of its kind.
template <class R> concept __is_text = requires(R r) { r.remove_prefix(0); r.substr(0, 0); } && enable_view<R>;

template <template <class, class> class View> struct __make_with {
    template <class R, class F> constexpr auto operator()(R&& r, F f) const { return View<all_t<R>, F>(ranges::__all(std::forward<R>(r)), std::move(f)); }
};
struct __make_take {
    template <class R> constexpr auto operator()(R&& r, range_difference_t<R> n) const {
        if constexpr (__is_text<__remove_cvref(R)>) return r.substr(0, n);
        else return take_view<all_t<R>>(ranges::__all(std::forward<R>(r)), n);
    }
};
struct __make_drop {
    template <class R> constexpr auto operator()(R&& r, range_difference_t<R> n) const {
        if constexpr (__is_text<__remove_cvref(R)>) return r.substr(size_t(n) < r.size() ? n : r.size());
        else return drop_view<all_t<R>>(ranges::__all(std::forward<R>(r)), n);
    }
};
struct __make_reverse {
    template <class R> constexpr auto operator()(R&& r) const { return reverse_view<all_t<R>>(ranges::__all(std::forward<R>(r))); }
};
struct __make_common {
    template <class R> constexpr auto operator()(R&& r) const {
        if constexpr (common_range<R>) return ranges::__all(std::forward<R>(r));
        else return common_view<all_t<R>>(ranges::__all(std::forward<R>(r)));
    }
};
template <size_t I> struct __make_elements {
    template <class R> constexpr auto operator()(R&& r) const { return elements_view<all_t<R>, I>(ranges::__all(std::forward<R>(r))); }
};

inline constexpr __adaptor<__make_with<filter_view>> filter{};
inline constexpr __adaptor<__make_with<transform_view>> transform{};
inline constexpr __adaptor<__make_with<take_while_view>> take_while{};
inline constexpr __adaptor<__make_with<drop_while_view>> drop_while{};
inline constexpr __adaptor<__make_take> take{};
inline constexpr __adaptor<__make_drop> drop{};
inline constexpr __closure<__make_reverse> reverse{};
inline constexpr __closure<__make_common> common{};
template <size_t I> inline constexpr __closure<__make_elements<I>> elements{};
inline constexpr __closure<__make_elements<0>> keys{};
inline constexpr __closure<__make_elements<1>> values{};

} // namespace views
} // namespace std::ranges
