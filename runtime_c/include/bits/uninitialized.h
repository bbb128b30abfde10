// Building and destroying runs of objects in raw storage, for the containers and for <memory>.
#pragma once
#include <bits/allocator.h>

namespace std {

// A run of objects under construction, from `first` up to `last`. Unless kept, they are destroyed with it,
// which is how an exception undoes a half-made copy.
template <class Alloc, class It>
struct __construction {
    Alloc& alloc;
    It first, last;

    constexpr __construction(Alloc& a, It at) : alloc(a), first(at), last(at) {}
    constexpr ~__construction() {
        for (; first != last; ++first) alloc.destroy(__builtin_addressof(*first));
    }

    template <class... Args>
    constexpr void add(Args&&... args) {
        alloc.construct(__builtin_addressof(*last), std::forward<Args>(args)...);
        ++last;
    }
    template <class... Args>
    constexpr void repeat(size_t n, const Args&... args) {
        for (; n > 0; --n) add(args...);
    }
    template <class In>
    constexpr void copy(In from, In to) {
        for (; from != to; ++from) add(*from);
    }
    template <class In>
    constexpr void move(In from, In to) {
        for (; from != to; ++from) add(std::move(*from));
    }
    // Moves where that cannot throw, and otherwise copies, so that a failure leaves the source whole.
    template <class T>
    constexpr void transfer(T* from, T* to) {
        if constexpr (__is_nothrow_constructible(T, T&&) || !__is_constructible(T, const T&)) move(from, to);
        else copy<const T*>(from, to);
    }
    constexpr It keep() { return first = last; }
};

// Yields one value n times, so that inserting n copies is inserting a range.
template <class T>
struct __repeater {
    const T* value;
    size_t index;
    constexpr const T& operator*() const { return *value; }
    constexpr void operator++() { ++index; }
    constexpr bool operator!=(const __repeater& other) const { return index != other.index; }
};

} // namespace std
