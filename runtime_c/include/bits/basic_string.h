// basic_string [basic.string]. Its size, capacities and error messages are those of libstdc++.
#pragma once
#include <bits/allocator.h>
#include <initializer_list>
#include <string_view>

namespace std {

// A class other than String that stands for a view of its characters [string.cons].
template <class V, class String>
concept __view_like = __is_class(V) && !__is_base_of(String, V) && __is_convertible(const V&, typename String::__view) &&
                      !__is_convertible(const V&, typename String::const_pointer);

template <class C, class T, class A> class [[unplus::role("string")]] basic_string {
    C* data_; // points to local_ while the text fits there
    size_t size_;
    union {
        C local_[15 / sizeof(C) + 1];
        size_t capacity_;
    };

public:
    using traits_type = T;
    using value_type = C;
    using allocator_type = A;
    using size_type = size_t;
    using difference_type = ptrdiff_t;
    using reference = C&;
    using const_reference = const C&;
    using pointer = C*;
    using const_pointer = const C*;
    using iterator = __pointer_iterator<C>;
    using const_iterator = __pointer_iterator<const C>;
    using reverse_iterator = std::reverse_iterator<iterator>;
    using const_reverse_iterator = std::reverse_iterator<const_iterator>;
    using __view = basic_string_view<C, T>;
    static constexpr size_t npos = size_t(-1);

    // [string.cons]
    constexpr basic_string() noexcept { __reset(); }
    constexpr basic_string(const C* s) {
        if (!s) __throw_logic_error("basic_string: construction from null is not valid");
        __create(s, T::length(s));
    }
    constexpr basic_string(const C* s, size_t n) { __create(s, n); }
    constexpr basic_string(const basic_string& s) { __create(s.data_, s.size_); }
    constexpr basic_string(basic_string&& s) noexcept { __take(s); }
    constexpr basic_string(const basic_string& s, size_t pos, size_t n = npos) {
        n = s.__count(pos, n, "basic_string::basic_string");
        __create(s.data_ + pos, n);
    }
    constexpr basic_string(size_t n, C c) {
        __create(n);
        T::assign(data_, n, c);
    }
    constexpr basic_string(initializer_list<C> list) { __create(list.begin(), list.size()); }
    template <__iterator It> constexpr basic_string(It first, It last) : basic_string() {
        if constexpr (__forward<It>) {
            size_t n = std::distance(first, last);
            if (n > capacity()) __reallocate(n);
        }
        for (; first != last; ++first) push_back(*first);
    }
    template <__view_like<basic_string> V> constexpr explicit basic_string(const V& s) {
        __view view = s;
        __create(view.data(), view.size());
    }
    template <__view_like<basic_string> V> constexpr basic_string(const V& s, size_t pos, size_t n) : basic_string(__view(s).substr(pos, n)) {}
    constexpr ~basic_string() { __release(); }

    constexpr basic_string& operator=(const basic_string& s) { return assign(s.data_, s.size_); }
    constexpr basic_string& operator=(basic_string&& s) noexcept {
        if (s.data_ == s.local_) assign(s.data_, s.size_);
        else if (data_ == local_) __take(s);
        else __exchange_buffers(s);
        s.clear();
        return *this;
    }
    constexpr basic_string& operator=(const C* s) { return assign(s, T::length(s)); }
    constexpr basic_string& operator=(C c) { return assign(&c, 1); }
    constexpr basic_string& operator=(initializer_list<C> list) { return assign(list); }
    template <__view_like<basic_string> V> constexpr basic_string& operator=(const V& s) { return assign(s); }

    // [string.iterators]
    constexpr iterator begin() noexcept { return iterator(data_); }
    constexpr iterator end() noexcept { return iterator(data_ + size_); }
    constexpr const_iterator begin() const noexcept { return const_iterator(data_); }
    constexpr const_iterator end() const noexcept { return const_iterator(data_ + size_); }
    constexpr const_iterator cbegin() const noexcept { return begin(); }
    constexpr const_iterator cend() const noexcept { return end(); }
    constexpr reverse_iterator rbegin() noexcept { return reverse_iterator(end()); }
    constexpr reverse_iterator rend() noexcept { return reverse_iterator(begin()); }
    constexpr const_reverse_iterator rbegin() const noexcept { return const_reverse_iterator(end()); }
    constexpr const_reverse_iterator rend() const noexcept { return const_reverse_iterator(begin()); }
    constexpr const_reverse_iterator crbegin() const noexcept { return rbegin(); }
    constexpr const_reverse_iterator crend() const noexcept { return rend(); }

    // [string.capacity]
    constexpr size_t size() const noexcept { return size_; }
    constexpr size_t length() const noexcept { return size_; }
    constexpr bool empty() const noexcept { return size_ == 0; }
    constexpr size_t capacity() const noexcept { return data_ == local_ ? 15 / sizeof(C) : capacity_; }
    static constexpr size_t max_size() noexcept { return (npos / sizeof(C) - 1) / 2; }
    constexpr void resize(size_t n, C c = C()) {
        if (n > size_) append(n - size_, c);
        else __set_size(n);
    }
    constexpr void reserve(size_t n) {
        size_t old = capacity();
        if (n > old) __reallocate(n < 2 * old ? 2 * old : n);
    }
    constexpr void reserve() { shrink_to_fit(); }
    constexpr void shrink_to_fit() {
        if (size_ < capacity()) basic_string(*this).swap(*this);
    }
    constexpr void clear() noexcept { __set_size(0); }

    // [string.access], [string.accessors]
    constexpr C& operator[](size_t i) noexcept { return data_[i]; }
    constexpr const C& operator[](size_t i) const noexcept { return data_[i]; }
    constexpr C& at(size_t i) { return data_[__index(i)]; }
    constexpr const C& at(size_t i) const { return data_[__index(i)]; }
    constexpr C& front() noexcept { return data_[0]; }
    constexpr const C& front() const noexcept { return data_[0]; }
    constexpr C& back() noexcept { return data_[size_ - 1]; }
    constexpr const C& back() const noexcept { return data_[size_ - 1]; }
    constexpr const C* c_str() const noexcept { return data_; }
    constexpr const C* data() const noexcept { return data_; }
    constexpr C* data() noexcept { return data_; }
    constexpr operator basic_string_view<C, T>() const noexcept { return __view(data_, size_); }
    constexpr A get_allocator() const noexcept { return A(); }

    // [string.append]
    constexpr basic_string& operator+=(const basic_string& s) { return append(s.data_, s.size_); }
    constexpr basic_string& operator+=(const C* s) { return append(s, T::length(s)); }
    constexpr basic_string& operator+=(C c) {
        push_back(c);
        return *this;
    }
    constexpr basic_string& operator+=(initializer_list<C> list) { return append(list); }
    template <__view_like<basic_string> V> constexpr basic_string& operator+=(const V& s) { return append(s); }
    constexpr basic_string& append(const C* s, size_t n) {
        if (n > capacity() - size_) return __rebuild(size_, 0, s, n);
        T::copy(data_ + size_, s, n);
        __set_size(size_ + n);
        return *this;
    }
    constexpr basic_string& append(const C* s) { return append(s, T::length(s)); }
    constexpr basic_string& append(const basic_string& s) { return append(s.data_, s.size_); }
    constexpr basic_string& append(const basic_string& s, size_t pos, size_t n = npos) {
        n = s.__count(pos, n, "basic_string::append");
        return append(s.data_ + pos, n);
    }
    constexpr basic_string& append(size_t n, C c) { return __fill(size_, 0, n, c); }
    constexpr basic_string& append(initializer_list<C> list) { return append(list.begin(), list.size()); }
    template <__iterator It> constexpr basic_string& append(It first, It last) { return append(basic_string(first, last)); }
    template <__view_like<basic_string> V> constexpr basic_string& append(const V& s) {
        __view view = s;
        return append(view.data(), view.size());
    }
    template <__view_like<basic_string> V> constexpr basic_string& append(const V& s, size_t pos, size_t n = npos) { return append(__view(s).substr(pos, n)); }
    constexpr void push_back(C c) {
        if (size_ == capacity()) __reallocate(2 * size_);
        data_[size_] = c;
        __set_size(size_ + 1);
    }

    // [string.assign]
    constexpr basic_string& assign(const C* s, size_t n) {
        if (n > capacity()) return __rebuild(0, size_, s, n);
        T::move(data_, s, n);
        __set_size(n);
        return *this;
    }
    constexpr basic_string& assign(const C* s) { return assign(s, T::length(s)); }
    constexpr basic_string& assign(const basic_string& s) { return assign(s.data_, s.size_); }
    constexpr basic_string& assign(basic_string&& s) noexcept { return *this = std::move(s); }
    constexpr basic_string& assign(const basic_string& s, size_t pos, size_t n = npos) {
        n = s.__count(pos, n, "basic_string::assign");
        return assign(s.data_ + pos, n);
    }
    constexpr basic_string& assign(size_t n, C c) { return __fill(0, size_, n, c); }
    constexpr basic_string& assign(initializer_list<C> list) { return assign(list.begin(), list.size()); }
    template <__iterator It> constexpr basic_string& assign(It first, It last) { return replace(cbegin(), cend(), first, last); }
    template <__view_like<basic_string> V> constexpr basic_string& assign(const V& s) {
        __view view = s;
        return assign(view.data(), view.size());
    }
    template <__view_like<basic_string> V> constexpr basic_string& assign(const V& s, size_t pos, size_t n = npos) { return assign(__view(s).substr(pos, n)); }

    // [string.insert]
    constexpr basic_string& insert(size_t pos, const C* s, size_t n) { return replace(pos, 0, s, n); }
    constexpr basic_string& insert(size_t pos, const C* s) { return replace(pos, 0, s, T::length(s)); }
    constexpr basic_string& insert(size_t pos, const basic_string& s) { return replace(pos, 0, s.data_, s.size_); }
    constexpr basic_string& insert(size_t pos, const basic_string& s, size_t from, size_t n = npos) {
        n = s.__count(from, n, "basic_string::insert");
        return replace(pos, 0, s.data_ + from, n);
    }
    constexpr basic_string& insert(size_t pos, size_t n, C c) { return __fill(pos, __count(pos, 0, "basic_string::insert"), n, c); }
    template <__view_like<basic_string> V> constexpr basic_string& insert(size_t pos, const V& s) { return replace(pos, 0, s); }
    template <__view_like<basic_string> V> constexpr basic_string& insert(size_t pos, const V& s, size_t from, size_t n = npos) { return replace(pos, 0, s, from, n); }
    constexpr iterator insert(const_iterator at, C c) { return insert(at, 1, c); }
    constexpr iterator insert(const_iterator at, size_t n, C c) {
        size_t pos = at.base() - data_;
        __fill(pos, 0, n, c);
        return iterator(data_ + pos);
    }
    constexpr iterator insert(const_iterator at, initializer_list<C> list) { return insert(at, list.begin(), list.end()); }
    template <__iterator It> constexpr iterator insert(const_iterator at, It first, It last) {
        size_t pos = at.base() - data_;
        replace(at, at, first, last);
        return iterator(data_ + pos);
    }

    // [string.erase]
    constexpr basic_string& erase(size_t pos = 0, size_t n = npos) {
        __shift(pos, __count(pos, n, "basic_string::erase"), 0);
        return *this;
    }
    constexpr iterator erase(const_iterator at) { return erase(at, at + 1); }
    constexpr iterator erase(const_iterator first, const_iterator last) {
        size_t pos = first.base() - data_;
        __shift(pos, last - first, 0);
        return iterator(data_ + pos);
    }
    constexpr void pop_back() noexcept { __set_size(size_ - 1); }

    // [string.replace]
    constexpr basic_string& replace(size_t pos, size_t old, const C* s, size_t n) {
        old = __count(pos, old, "basic_string::replace");
        if (n > capacity() - (size_ - old)) return __rebuild(pos, old, s, n);
        if (__holds(s)) {
            basic_string copy(s, n);
            __shift(pos, old, n);
            T::copy(data_ + pos, copy.data_, n);
        } else {
            __shift(pos, old, n);
            T::copy(data_ + pos, s, n);
        }
        return *this;
    }
    constexpr basic_string& replace(size_t pos, size_t old, const C* s) { return replace(pos, old, s, T::length(s)); }
    constexpr basic_string& replace(size_t pos, size_t old, const basic_string& s) { return replace(pos, old, s.data_, s.size_); }
    constexpr basic_string& replace(size_t pos, size_t old, const basic_string& s, size_t from, size_t n = npos) {
        n = s.__count(from, n, "basic_string::replace");
        return replace(pos, old, s.data_ + from, n);
    }
    constexpr basic_string& replace(size_t pos, size_t old, size_t n, C c) { return __fill(pos, __count(pos, old, "basic_string::replace"), n, c); }
    template <__view_like<basic_string> V> constexpr basic_string& replace(size_t pos, size_t old, const V& s) {
        __view view = s;
        return replace(pos, old, view.data(), view.size());
    }
    template <__view_like<basic_string> V> constexpr basic_string& replace(size_t pos, size_t old, const V& s, size_t from, size_t n = npos) {
        return replace(pos, old, __view(s).substr(from, n));
    }
    constexpr basic_string& replace(const_iterator a, const_iterator b, const C* s, size_t n) { return replace(a.base() - data_, b - a, s, n); }
    constexpr basic_string& replace(const_iterator a, const_iterator b, const C* s) { return replace(a, b, s, T::length(s)); }
    constexpr basic_string& replace(const_iterator a, const_iterator b, const basic_string& s) { return replace(a, b, s.c_str(), s.size_); }
    constexpr basic_string& replace(const_iterator a, const_iterator b, size_t n, C c) { return __fill(a.base() - data_, b - a, n, c); }
    constexpr basic_string& replace(const_iterator a, const_iterator b, initializer_list<C> list) { return replace(a, b, list.begin(), list.size()); }
    template <__iterator It> constexpr basic_string& replace(const_iterator a, const_iterator b, It first, It last) {
        return replace(a, b, basic_string(first, last));
    }
    template <__view_like<basic_string> V> constexpr basic_string& replace(const_iterator a, const_iterator b, const V& s) {
        __view view = s;
        return replace(a, b, view.data(), view.size());
    }

    // [string.copy], [string.swap], [string.substr]
    constexpr size_t copy(C* to, size_t n, size_t pos = 0) const {
        n = __count(pos, n, "basic_string::copy");
        T::copy(to, data_ + pos, n);
        return n;
    }
    constexpr void swap(basic_string& other) noexcept {
        if (this == &other) return;
        basic_string old(std::move(other));
        other.__release();
        other.__take(*this);
        __release();
        __take(old);
    }
    constexpr basic_string substr(size_t pos = 0, size_t n = npos) const {
        n = __count(pos, n, "basic_string::substr");
        return basic_string(data_ + pos, n);
    }

    // [string.find]
    constexpr size_t find(const C* s, size_t pos, size_t n) const noexcept { return __text<C, T>::find(data_, size_, s, n, pos); }
    constexpr size_t find(const C* s, size_t pos = 0) const noexcept { return find(s, pos, T::length(s)); }
    constexpr size_t find(C c, size_t pos = 0) const noexcept { return find(&c, pos, 1); }
    constexpr size_t find(const basic_string& s, size_t pos = 0) const noexcept { return find(s.data_, pos, s.size_); }
    template <__view_like<basic_string> V> constexpr size_t find(const V& s, size_t pos = 0) const {
        __view view = s;
        return find(view.data(), pos, view.size());
    }
    constexpr size_t rfind(const C* s, size_t pos, size_t n) const noexcept { return __text<C, T>::rfind(data_, size_, s, n, pos); }
    constexpr size_t rfind(const C* s, size_t pos = npos) const noexcept { return rfind(s, pos, T::length(s)); }
    constexpr size_t rfind(C c, size_t pos = npos) const noexcept { return rfind(&c, pos, 1); }
    constexpr size_t rfind(const basic_string& s, size_t pos = npos) const noexcept { return rfind(s.data_, pos, s.size_); }
    template <__view_like<basic_string> V> constexpr size_t rfind(const V& s, size_t pos = npos) const {
        __view view = s;
        return rfind(view.data(), pos, view.size());
    }
    constexpr size_t find_first_of(const C* s, size_t pos, size_t n) const noexcept { return __text<C, T>::first(data_, size_, s, n, pos, true); }
    constexpr size_t find_first_of(const C* s, size_t pos = 0) const noexcept { return find_first_of(s, pos, T::length(s)); }
    constexpr size_t find_first_of(C c, size_t pos = 0) const noexcept { return find_first_of(&c, pos, 1); }
    constexpr size_t find_first_of(const basic_string& s, size_t pos = 0) const noexcept { return find_first_of(s.data_, pos, s.size_); }
    template <__view_like<basic_string> V> constexpr size_t find_first_of(const V& s, size_t pos = 0) const {
        __view view = s;
        return find_first_of(view.data(), pos, view.size());
    }
    constexpr size_t find_last_of(const C* s, size_t pos, size_t n) const noexcept { return __text<C, T>::last(data_, size_, s, n, pos, true); }
    constexpr size_t find_last_of(const C* s, size_t pos = npos) const noexcept { return find_last_of(s, pos, T::length(s)); }
    constexpr size_t find_last_of(C c, size_t pos = npos) const noexcept { return find_last_of(&c, pos, 1); }
    constexpr size_t find_last_of(const basic_string& s, size_t pos = npos) const noexcept { return find_last_of(s.data_, pos, s.size_); }
    template <__view_like<basic_string> V> constexpr size_t find_last_of(const V& s, size_t pos = npos) const {
        __view view = s;
        return find_last_of(view.data(), pos, view.size());
    }
    constexpr size_t find_first_not_of(const C* s, size_t pos, size_t n) const noexcept { return __text<C, T>::first(data_, size_, s, n, pos, false); }
    constexpr size_t find_first_not_of(const C* s, size_t pos = 0) const noexcept { return find_first_not_of(s, pos, T::length(s)); }
    constexpr size_t find_first_not_of(C c, size_t pos = 0) const noexcept { return find_first_not_of(&c, pos, 1); }
    constexpr size_t find_first_not_of(const basic_string& s, size_t pos = 0) const noexcept { return find_first_not_of(s.data_, pos, s.size_); }
    template <__view_like<basic_string> V> constexpr size_t find_first_not_of(const V& s, size_t pos = 0) const {
        __view view = s;
        return find_first_not_of(view.data(), pos, view.size());
    }
    constexpr size_t find_last_not_of(const C* s, size_t pos, size_t n) const noexcept { return __text<C, T>::last(data_, size_, s, n, pos, false); }
    constexpr size_t find_last_not_of(const C* s, size_t pos = npos) const noexcept { return find_last_not_of(s, pos, T::length(s)); }
    constexpr size_t find_last_not_of(C c, size_t pos = npos) const noexcept { return find_last_not_of(&c, pos, 1); }
    constexpr size_t find_last_not_of(const basic_string& s, size_t pos = npos) const noexcept { return find_last_not_of(s.data_, pos, s.size_); }
    template <__view_like<basic_string> V> constexpr size_t find_last_not_of(const V& s, size_t pos = npos) const {
        __view view = s;
        return find_last_not_of(view.data(), pos, view.size());
    }

    // [string.compare]
    constexpr int compare(const basic_string& s) const noexcept { return __text<C, T>::compare(data_, size_, s.data_, s.size_); }
    constexpr int compare(const C* s) const noexcept { return __text<C, T>::compare(data_, size_, s, T::length(s)); }
    constexpr int compare(size_t pos, size_t count, const C* s, size_t n) const {
        count = __count(pos, count, "basic_string::compare");
        return __text<C, T>::compare(data_ + pos, count, s, n);
    }
    constexpr int compare(size_t pos, size_t count, const C* s) const { return compare(pos, count, s, T::length(s)); }
    constexpr int compare(size_t pos, size_t count, const basic_string& s) const { return compare(pos, count, s.data_, s.size_); }
    constexpr int compare(size_t pos, size_t count, const basic_string& s, size_t from, size_t n = npos) const {
        n = s.__count(from, n, "basic_string::compare");
        return compare(pos, count, s.data_ + from, n);
    }
    template <__view_like<basic_string> V> constexpr int compare(const V& s) const {
        __view view = s;
        return __text<C, T>::compare(data_, size_, view.data(), view.size());
    }
    template <__view_like<basic_string> V> constexpr int compare(size_t pos, size_t count, const V& s) const {
        __view view = s;
        return compare(pos, count, view.data(), view.size());
    }
    template <__view_like<basic_string> V> constexpr int compare(size_t pos, size_t count, const V& s, size_t from, size_t n = npos) const {
        return compare(pos, count, __view(s).substr(from, n));
    }
    constexpr bool starts_with(__view s) const noexcept { return __view(data_, size_).starts_with(s); }
    constexpr bool starts_with(C c) const noexcept { return size_ && T::eq(front(), c); }
    constexpr bool ends_with(__view s) const noexcept { return __view(data_, size_).ends_with(s); }
    constexpr bool ends_with(C c) const noexcept { return size_ && T::eq(back(), c); }
#if __cplusplus > 202002L
    constexpr bool contains(__view s) const noexcept { return find(s) != npos; }
    constexpr bool contains(C c) const noexcept { return find(c) != npos; }
#endif

    // [string.cmp]
    friend constexpr bool operator==(const basic_string& a, const basic_string& b) noexcept { return a.size_ == b.size_ && T::compare(a.data_, b.data_, a.size_) == 0; }
    friend constexpr bool operator!=(const basic_string& a, const basic_string& b) noexcept { return !(a == b); }
    friend constexpr bool operator<(const basic_string& a, const basic_string& b) noexcept { return a.compare(b) < 0; }
    friend constexpr bool operator>(const basic_string& a, const basic_string& b) noexcept { return a.compare(b) > 0; }
    friend constexpr bool operator<=(const basic_string& a, const basic_string& b) noexcept { return a.compare(b) <= 0; }
    friend constexpr bool operator>=(const basic_string& a, const basic_string& b) noexcept { return a.compare(b) >= 0; }
    friend constexpr bool operator==(const basic_string& a, const C* b) noexcept { return a.compare(b) == 0; }
    friend constexpr bool operator!=(const basic_string& a, const C* b) noexcept { return !(a == b); }
    friend constexpr bool operator<(const basic_string& a, const C* b) noexcept { return a.compare(b) < 0; }
    friend constexpr bool operator>(const basic_string& a, const C* b) noexcept { return a.compare(b) > 0; }
    friend constexpr bool operator<=(const basic_string& a, const C* b) noexcept { return a.compare(b) <= 0; }
    friend constexpr bool operator>=(const basic_string& a, const C* b) noexcept { return a.compare(b) >= 0; }
    friend constexpr bool operator==(const C* a, const basic_string& b) noexcept { return b.compare(a) == 0; }
    friend constexpr bool operator!=(const C* a, const basic_string& b) noexcept { return !(a == b); }
    friend constexpr bool operator<(const C* a, const basic_string& b) noexcept { return 0 < b.compare(a); }
    friend constexpr bool operator>(const C* a, const basic_string& b) noexcept { return 0 > b.compare(a); }
    friend constexpr bool operator<=(const C* a, const basic_string& b) noexcept { return 0 <= b.compare(a); }
    friend constexpr bool operator>=(const C* a, const basic_string& b) noexcept { return 0 >= b.compare(a); }
    friend constexpr strong_ordering operator<=>(const basic_string& a, const basic_string& b) noexcept { return a.compare(b) <=> 0; }
    friend constexpr strong_ordering operator<=>(const basic_string& a, const C* b) noexcept { return a.compare(b) <=> 0; }

    // [string.op.plus]
    friend constexpr basic_string operator+(const basic_string& a, const basic_string& b) { return basic_string(a) + b; }
    friend constexpr basic_string operator+(const basic_string& a, const C* b) { return basic_string(a) + b; }
    friend constexpr basic_string operator+(const C* a, const basic_string& b) { return __join(a, T::length(a), b); }
    friend constexpr basic_string operator+(basic_string&& a, const basic_string& b) { return std::move(a += b); }
    friend constexpr basic_string operator+(basic_string&& a, const C* b) { return std::move(a += b); }
    friend constexpr basic_string operator+(const basic_string& a, basic_string&& b) { return std::move(b.insert(0, a)); }
    friend constexpr basic_string operator+(const C* a, basic_string&& b) { return std::move(b.insert(0, a)); }
    friend constexpr basic_string operator+(basic_string&& a, basic_string&& b) {
        size_t n = a.size_ + b.size_;
        return std::move(n > a.capacity() && n <= b.capacity() ? b.insert(0, a) : a += b);
    }
    static constexpr basic_string __join(const C* s, size_t n, const basic_string& rest) {
        basic_string sum;
        sum.reserve(n + rest.size_);
        sum.append(s, n);
        sum.append(rest.data_, rest.size_);
        return sum;
    }

private:
    // Room for n characters and a terminator.
    static constexpr C* __allocate(size_t n) {
        if (n > max_size()) __throw_length_error("basic_string::_M_create");
        if (__builtin_is_constant_evaluated()) {
            C* p = A().allocate(n + 1);
            for (size_t i = 0; i <= n; i++) ::new (static_cast<void*>(p + i)) C();
            return p;
        }
        if constexpr (__is_same(A, allocator<C>)) return static_cast<C*>(::operator new((n + 1) * sizeof(C)));
        else return A().allocate(n + 1);
    }
    constexpr void __release() noexcept {
        if (__builtin_is_constant_evaluated()) return A().deallocate(data_, capacity_ + 1);
        if (data_ == local_) return;
        if constexpr (__is_same(A, allocator<C>)) ::operator delete(data_);
        else A().deallocate(data_, capacity_ + 1);
    }
    // Starts an empty string, ignoring what was there. Constant evaluation does without local_.
    constexpr void __reset() noexcept {
        data_ = local_;
        if (__builtin_is_constant_evaluated()) data_ = __allocate(capacity_ = 15 / sizeof(C));
        __set_size(0);
    }
    constexpr void __create(size_t n) {
        data_ = local_;
        if (__builtin_is_constant_evaluated()) {
            if (n <= 15 / sizeof(C)) __reset();
        }
        if (n > 15 / sizeof(C)) {
            data_ = __allocate(n);
            capacity_ = n;
        }
        __set_size(n);
    }
    constexpr void __create(const C* s, size_t n) {
        __create(n);
        T::copy(data_, s, n);
    }
    // Starts with the text of s, and leaves s empty.
    constexpr void __take(basic_string& s) noexcept {
        size_ = s.size_;
        if (s.data_ == s.local_) {
            data_ = local_;
            T::copy(local_, s.local_, size_ + 1);
        } else {
            data_ = s.data_;
            capacity_ = s.capacity_;
        }
        s.__reset();
    }
    constexpr void __exchange_buffers(basic_string& s) noexcept {
        C* data = data_;
        size_t capacity = capacity_;
        data_ = s.data_;
        size_ = s.size_;
        capacity_ = s.capacity_;
        s.data_ = data;
        s.capacity_ = capacity;
    }
    constexpr void __set_size(size_t n) noexcept {
        size_ = n;
        data_[n] = C();
    }
    constexpr void __reallocate(size_t capacity) {
        C* p = __allocate(capacity);
        T::copy(p, data_, size_ + 1);
        __release();
        data_ = p;
        capacity_ = capacity;
    }
    // Replaces the `old` characters at pos by the n at s, in a new buffer at least twice as large.
    constexpr basic_string& __rebuild(size_t pos, size_t old, const C* s, size_t n) {
        if (n > max_size() - (size_ - old)) __throw_length_error("basic_string::_M_replace");
        size_t size = size_ - old + n;
        size_t room = size < 2 * capacity() ? 2 * capacity() : size;
        C* p = __allocate(room);
        T::copy(p, data_, pos);
        T::copy(p + pos, s, n);
        T::copy(p + pos + n, data_ + pos + old, size_ - pos - old);
        __release();
        data_ = p;
        capacity_ = room;
        __set_size(size);
        return *this;
    }
    // Moves the tail so that the `old` characters at pos become a gap of n, which fits.
    constexpr void __shift(size_t pos, size_t old, size_t n) noexcept {
        if (n != old) T::move(data_ + pos + n, data_ + pos + old, size_ - pos - old);
        __set_size(size_ - old + n);
    }
    constexpr basic_string& __fill(size_t pos, size_t old, size_t n, C c) {
        if (n > max_size() - (size_ - old)) __throw_length_error("basic_string::_M_replace_aux");
        reserve(size_ - old + n);
        __shift(pos, old, n);
        T::assign(data_ + pos, n, c);
        return *this;
    }
    // Whether s may point into this string.
    constexpr bool __holds(const C* s) const noexcept {
        if (__builtin_is_constant_evaluated()) return true;
        return size_t(s) - size_t(data_) <= size_ * sizeof(C);
    }
    constexpr size_t __index(size_t i) const {
        if (i >= size_) __throw_out_of_range("basic_string::at: __n (which is %zu) >= this->size() (which is %zu)", i, size_);
        return i;
    }
    // How many of the n characters from pos on there are; pos must lie within the string.
    constexpr size_t __count(size_t pos, size_t n, const char* caller) const {
        if (pos > size_) __throw_position(caller, pos);
        return n < size_ - pos ? n : size_ - pos;
    }
    [[noreturn]] void __throw_position(const char* caller, size_t pos) const {
        char what[200];
        __snprintf(what, sizeof what, "%s: __pos (which is %zu) > this->size() (which is %zu)", caller, pos, size_);
        __throw_out_of_range(what);
    }
};

} // namespace std
