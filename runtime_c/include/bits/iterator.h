// The part of <iterator> that every container needs: categories, traits, the basic adaptors and range access.
#pragma once
#include <initializer_list>
#include <type_traits>
#include <utility>
#if __cplusplus >= 202002L
#include <concepts>
#endif

namespace std {

struct input_iterator_tag {};
struct output_iterator_tag {};
struct forward_iterator_tag : input_iterator_tag {};
struct bidirectional_iterator_tag : forward_iterator_tag {};
struct random_access_iterator_tag : bidirectional_iterator_tag {};
struct contiguous_iterator_tag : random_access_iterator_tag {};

template <class Category, class T, class Distance = ptrdiff_t, class Pointer = T*, class Reference = T&>
struct iterator {
    using iterator_category = Category;
    using value_type = T;
    using difference_type = Distance;
    using pointer = Pointer;
    using reference = Reference;
};

// [iterator.traits]
template <class It>
concept __names_its_traits = requires {
    typename It::iterator_category;
    typename It::value_type;
    typename It::difference_type;
    typename It::pointer;
    typename It::reference;
};

// The traits of an iterator that leaves some of them to be inferred from its operations.
template <class It>
struct __inferred_traits {};

template <class It>
    requires requires(It i) { typename It::value_type; typename It::difference_type; *i; ++i; }
struct __inferred_traits<It> {
    static auto category() {
        if constexpr (requires { typename It::iterator_category; }) return typename It::iterator_category();
        else if constexpr (requires(It i) { i += 1; i - i; i[0]; }) return random_access_iterator_tag();
        else if constexpr (requires(It i) { --i; }) return bidirectional_iterator_tag();
        else if constexpr (__is_constructible(It) && __is_reference(decltype(*declval<It&>()))) return forward_iterator_tag();
        else return input_iterator_tag();
    }
    using value_type = typename It::value_type;
    using difference_type = typename It::difference_type;
    using reference = decltype(*declval<It&>());
    using pointer = __add_pointer(reference);
    using iterator_category = decltype(category());
};

template <class It>
struct iterator_traits : __inferred_traits<It> {};

template <__names_its_traits It>
struct iterator_traits<It> {
    using iterator_category = typename It::iterator_category;
    using value_type = typename It::value_type;
    using difference_type = typename It::difference_type;
    using pointer = typename It::pointer;
    using reference = typename It::reference;
};

template <class T>
#if __cplusplus >= 202002L
    requires(__is_object(T))
#endif
struct iterator_traits<T*> {
    using iterator_category = random_access_iterator_tag;
    using value_type = __remove_cv(T);
    using difference_type = ptrdiff_t;
    using pointer = T*;
    using reference = __add_lvalue_reference(T);
};

template <class It> using __value_of = typename iterator_traits<It>::value_type;
template <class It> using __difference_of = typename iterator_traits<It>::difference_type;
template <class It> concept __iterator = requires { typename iterator_traits<It>::iterator_category; };
template <class It> concept __forward = __is_base_of(forward_iterator_tag, typename iterator_traits<It>::iterator_category);
template <class It> concept __bidirectional = __is_base_of(bidirectional_iterator_tag, typename iterator_traits<It>::iterator_category);
template <class It> concept __random_access = __is_base_of(random_access_iterator_tag, typename iterator_traits<It>::iterator_category);

// [iterator.operations]
template <class It, class Distance>
constexpr void advance(It& it, Distance distance) {
    __difference_of<It> n = distance;
    if constexpr (__random_access<It>) {
        it += n;
    } else {
        for (; n > 0; --n) ++it;
        if constexpr (__bidirectional<It>)
            for (; n < 0; ++n) --it;
    }
}

template <class It>
constexpr __difference_of<It> distance(It first, It last) {
    if constexpr (__random_access<It>) {
        return last - first;
    } else {
        __difference_of<It> n = 0;
        for (; first != last; ++first) ++n;
        return n;
    }
}

template <class It>
constexpr It next(It it, __difference_of<It> n = 1) {
    std::advance(it, n);
    return it;
}

template <class It>
constexpr It prev(It it, __difference_of<It> n = 1) {
    std::advance(it, -n);
    return it;
}

// The iterator of vector, string and span. It is a class so that `--v.end()` and argument-dependent lookup work.
template <class T>
class [[unplus::role("pointer_iterator")]] __pointer_iterator {
    T* at_;

public:
    using iterator_category = random_access_iterator_tag;
    using iterator_concept = contiguous_iterator_tag;
    using value_type = __remove_cv(T);
    using difference_type = ptrdiff_t;
    using pointer = T*;
    using reference = T&;

    constexpr __pointer_iterator() noexcept : at_(nullptr) {}
    constexpr explicit __pointer_iterator(T* at) noexcept : at_(at) {}
    template <class U> requires(__is_same(const U, T))
    constexpr __pointer_iterator(__pointer_iterator<U> other) noexcept : at_(other.base()) {}

    constexpr T* base() const noexcept { return at_; }
    constexpr T& operator*() const noexcept { return *at_; }
    constexpr T* operator->() const noexcept { return at_; }
    constexpr T& operator[](ptrdiff_t n) const noexcept { return at_[n]; }
    constexpr __pointer_iterator& operator++() noexcept { ++at_; return *this; }
    constexpr __pointer_iterator& operator--() noexcept { --at_; return *this; }
    constexpr __pointer_iterator operator++(int) noexcept { return __pointer_iterator(at_++); }
    constexpr __pointer_iterator operator--(int) noexcept { return __pointer_iterator(at_--); }
    constexpr __pointer_iterator& operator+=(ptrdiff_t n) noexcept { at_ += n; return *this; }
    constexpr __pointer_iterator& operator-=(ptrdiff_t n) noexcept { at_ -= n; return *this; }
    constexpr __pointer_iterator operator+(ptrdiff_t n) const noexcept { return __pointer_iterator(at_ + n); }
    constexpr __pointer_iterator operator-(ptrdiff_t n) const noexcept { return __pointer_iterator(at_ - n); }

    friend constexpr __pointer_iterator operator+(ptrdiff_t n, __pointer_iterator it) noexcept { return it + n; }
    friend constexpr ptrdiff_t operator-(__pointer_iterator a, __pointer_iterator b) noexcept { return a.at_ - b.at_; }
    friend constexpr bool operator==(__pointer_iterator a, __pointer_iterator b) noexcept { return a.at_ == b.at_; }
    friend constexpr bool operator!=(__pointer_iterator a, __pointer_iterator b) noexcept { return a.at_ != b.at_; }
    friend constexpr bool operator<(__pointer_iterator a, __pointer_iterator b) noexcept { return a.at_ < b.at_; }
    friend constexpr strong_ordering operator<=>(__pointer_iterator a, __pointer_iterator b) noexcept { return a.at_ <=> b.at_; }
};

// [reverse.iterators]
template <class It>
class reverse_iterator {
protected:
    It current;

public:
    using iterator_type = It;
    using iterator_category = typename iterator_traits<It>::iterator_category;
    using value_type = __value_of<It>;
    using difference_type = __difference_of<It>;
    using pointer = typename iterator_traits<It>::pointer;
    using reference = typename iterator_traits<It>::reference;
    using iterator_concept = conditional_t<requires(It i) { i += 1; i - i; }, random_access_iterator_tag, bidirectional_iterator_tag>;

    constexpr reverse_iterator() : current() {}
    constexpr explicit reverse_iterator(It it) : current(it) {}
    template <class U> requires(__is_convertible(const U&, It))
    constexpr reverse_iterator(const reverse_iterator<U>& other) : current(other.base()) {}

    constexpr It base() const { return current; }
    constexpr reference operator*() const { It it = current; return *--it; }
    constexpr pointer operator->() const { return __builtin_addressof(**this); }
    constexpr reference operator[](difference_type n) const { return *(*this + n); }
    constexpr reverse_iterator& operator++() { --current; return *this; }
    constexpr reverse_iterator& operator--() { ++current; return *this; }
    constexpr reverse_iterator operator++(int) { reverse_iterator old = *this; --current; return old; }
    constexpr reverse_iterator operator--(int) { reverse_iterator old = *this; ++current; return old; }
    constexpr reverse_iterator& operator+=(difference_type n) { current -= n; return *this; }
    constexpr reverse_iterator& operator-=(difference_type n) { current += n; return *this; }
    constexpr reverse_iterator operator+(difference_type n) const { return reverse_iterator(current - n); }
    constexpr reverse_iterator operator-(difference_type n) const { return reverse_iterator(current + n); }
    friend constexpr reverse_iterator operator+(difference_type n, const reverse_iterator& it) { return it + n; }

    template <class U> constexpr difference_type operator-(const reverse_iterator<U>& other) const { return other.base() - current; }
    template <class U> constexpr bool operator==(const reverse_iterator<U>& other) const { return current == other.base(); }
    template <class U> constexpr bool operator!=(const reverse_iterator<U>& other) const { return current != other.base(); }
    template <class U> constexpr bool operator<(const reverse_iterator<U>& other) const { return current > other.base(); }
    template <class U> constexpr bool operator>(const reverse_iterator<U>& other) const { return current < other.base(); }
    template <class U> constexpr bool operator<=(const reverse_iterator<U>& other) const { return current >= other.base(); }
    template <class U> constexpr bool operator>=(const reverse_iterator<U>& other) const { return current <= other.base(); }
    template <class U> requires requires(It a, U b) { b <=> a; }
    constexpr auto operator<=>(const reverse_iterator<U>& other) const { return other.base() <=> current; }
};

template <class It>
constexpr reverse_iterator<It> make_reverse_iterator(It it) { return reverse_iterator<It>(it); }

// [move.iterators]
template <class It>
class move_iterator {
    using inner_reference = typename iterator_traits<It>::reference;
    It at_;

public:
    using iterator_type = It;
    using iterator_category = typename iterator_traits<It>::iterator_category;
    using value_type = __value_of<It>;
    using difference_type = __difference_of<It>;
    using pointer = It;
    using reference = typename conditional<__is_reference(inner_reference), __remove_reference_t(inner_reference)&&, inner_reference>::type;

    constexpr move_iterator() : at_() {}
    constexpr explicit move_iterator(It it) : at_(it) {}
    template <class U> requires(__is_convertible(const U&, It))
    constexpr move_iterator(const move_iterator<U>& other) : at_(other.base()) {}

    constexpr It base() const { return at_; }
    constexpr reference operator*() const { return static_cast<reference>(*at_); }
    constexpr It operator->() const { return at_; }
    constexpr reference operator[](difference_type n) const { return static_cast<reference>(at_[n]); }
    constexpr move_iterator& operator++() { ++at_; return *this; }
    constexpr move_iterator& operator--() { --at_; return *this; }
    constexpr move_iterator operator++(int) { return move_iterator(at_++); }
    constexpr move_iterator operator--(int) { return move_iterator(at_--); }
    constexpr move_iterator& operator+=(difference_type n) { at_ += n; return *this; }
    constexpr move_iterator& operator-=(difference_type n) { at_ -= n; return *this; }
    constexpr move_iterator operator+(difference_type n) const { return move_iterator(at_ + n); }
    constexpr move_iterator operator-(difference_type n) const { return move_iterator(at_ - n); }
    friend constexpr move_iterator operator+(difference_type n, const move_iterator& it) { return it + n; }

    template <class U> constexpr difference_type operator-(const move_iterator<U>& other) const { return at_ - other.base(); }
    template <class U> constexpr bool operator==(const move_iterator<U>& other) const { return at_ == other.base(); }
    template <class U> constexpr bool operator<(const move_iterator<U>& other) const { return at_ < other.base(); }
    template <class U> constexpr bool operator>(const move_iterator<U>& other) const { return other.base() < at_; }
    template <class U> constexpr bool operator<=(const move_iterator<U>& other) const { return !(other.base() < at_); }
    template <class U> constexpr bool operator>=(const move_iterator<U>& other) const { return !(at_ < other.base()); }
};

template <class It>
constexpr move_iterator<It> make_move_iterator(It it) { return move_iterator<It>(it); }

// [insert.iterators]
template <class Container>
class back_insert_iterator {
protected:
    Container* container;

public:
    using iterator_category = output_iterator_tag;
    using value_type = void;
    using difference_type = ptrdiff_t;
    using pointer = void;
    using reference = void;
    using container_type = Container;
    constexpr explicit back_insert_iterator(Container& c) : container(__builtin_addressof(c)) {}
    constexpr back_insert_iterator& operator=(const typename Container::value_type& value) { container->push_back(value); return *this; }
    constexpr back_insert_iterator& operator=(typename Container::value_type&& value) { container->push_back(std::move(value)); return *this; }
    constexpr back_insert_iterator& operator*() { return *this; }
    constexpr back_insert_iterator& operator++() { return *this; }
    constexpr back_insert_iterator operator++(int) { return *this; }
};

template <class Container>
class front_insert_iterator {
protected:
    Container* container;

public:
    using iterator_category = output_iterator_tag;
    using value_type = void;
    using difference_type = ptrdiff_t;
    using pointer = void;
    using reference = void;
    using container_type = Container;
    constexpr explicit front_insert_iterator(Container& c) : container(__builtin_addressof(c)) {}
    constexpr front_insert_iterator& operator=(const typename Container::value_type& value) { container->push_front(value); return *this; }
    constexpr front_insert_iterator& operator=(typename Container::value_type&& value) { container->push_front(std::move(value)); return *this; }
    constexpr front_insert_iterator& operator*() { return *this; }
    constexpr front_insert_iterator& operator++() { return *this; }
    constexpr front_insert_iterator operator++(int) { return *this; }
};

template <class Container>
class insert_iterator {
protected:
    Container* container;
    typename Container::iterator iter;

public:
    using iterator_category = output_iterator_tag;
    using value_type = void;
    using difference_type = ptrdiff_t;
    using pointer = void;
    using reference = void;
    using container_type = Container;
    constexpr insert_iterator(Container& c, typename Container::iterator at) : container(__builtin_addressof(c)), iter(at) {}
    constexpr insert_iterator& operator=(const typename Container::value_type& value) {
        iter = container->insert(iter, value);
        ++iter;
        return *this;
    }
    constexpr insert_iterator& operator=(typename Container::value_type&& value) {
        iter = container->insert(iter, std::move(value));
        ++iter;
        return *this;
    }
    constexpr insert_iterator& operator*() { return *this; }
    constexpr insert_iterator& operator++() { return *this; }
    constexpr insert_iterator& operator++(int) { return *this; }
};

template <class C> constexpr back_insert_iterator<C> back_inserter(C& c) { return back_insert_iterator<C>(c); }
template <class C> constexpr front_insert_iterator<C> front_inserter(C& c) { return front_insert_iterator<C>(c); }
template <class C> constexpr insert_iterator<C> inserter(C& c, typename C::iterator at) { return insert_iterator<C>(c, at); }

// [iterator.range]
template <class C> constexpr auto begin(C& c) -> decltype(c.begin()) { return c.begin(); }
template <class C> constexpr auto begin(const C& c) -> decltype(c.begin()) { return c.begin(); }
template <class C> constexpr auto end(C& c) -> decltype(c.end()) { return c.end(); }
template <class C> constexpr auto end(const C& c) -> decltype(c.end()) { return c.end(); }
template <class T, size_t N> constexpr T* begin(T (&array)[N]) noexcept { return array; }
template <class T, size_t N> constexpr T* end(T (&array)[N]) noexcept { return array + N; }

#if __cplusplus >= 201402L
template <class C> constexpr auto cbegin(const C& c) -> decltype(std::begin(c)) { return std::begin(c); }
template <class C> constexpr auto cend(const C& c) -> decltype(std::end(c)) { return std::end(c); }
template <class C> constexpr auto rbegin(C&& c) -> decltype(c.rbegin()) { return c.rbegin(); }
template <class C> constexpr auto rend(C&& c) -> decltype(c.rend()) { return c.rend(); }
template <class T, size_t N> constexpr reverse_iterator<T*> rbegin(T (&array)[N]) { return reverse_iterator<T*>(array + N); }
template <class T, size_t N> constexpr reverse_iterator<T*> rend(T (&array)[N]) { return reverse_iterator<T*>(array); }
template <class T> constexpr reverse_iterator<const T*> rbegin(initializer_list<T> list) { return reverse_iterator<const T*>(list.end()); }
template <class T> constexpr reverse_iterator<const T*> rend(initializer_list<T> list) { return reverse_iterator<const T*>(list.begin()); }
template <class C> constexpr auto crbegin(const C& c) -> decltype(std::rbegin(c)) { return std::rbegin(c); }
template <class C> constexpr auto crend(const C& c) -> decltype(std::rend(c)) { return std::rend(c); }
#endif

#if __cplusplus >= 201703L
template <class C> constexpr auto size(const C& c) -> decltype(c.size()) { return c.size(); }
template <class T, size_t N> constexpr size_t size(const T (&)[N]) noexcept { return N; }
template <class C> constexpr auto empty(const C& c) -> decltype(c.empty()) { return c.empty(); }
template <class T, size_t N> constexpr bool empty(const T (&)[N]) noexcept { return false; }
template <class T> constexpr bool empty(initializer_list<T> list) noexcept { return list.size() == 0; }
template <class C> constexpr auto data(C&& c) -> decltype(c.data()) { return c.data(); }
template <class T, size_t N> constexpr T* data(T (&array)[N]) noexcept { return array; }
template <class T> constexpr const T* data(initializer_list<T> list) noexcept { return list.begin(); }
#endif

#if __cplusplus >= 202002L
template <class C> constexpr auto ssize(const C& c) -> decltype(ptrdiff_t(std::size(c))) { return std::size(c); }
#endif

} // namespace std

#if __cplusplus >= 202002L
#include <bits/ranges_base.h>
#endif
