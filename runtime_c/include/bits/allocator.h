// The default allocator, allocator_traits, and the interface through which the containers use any allocator.
#pragma once
#include <new>
#include <type_traits>
#include <utility>

namespace std {

// [default.allocator]
template <class T>
struct [[unplus::role("allocator")]] allocator {
    using value_type = T;
    using size_type = size_t;
    using difference_type = ptrdiff_t;
    using pointer = T*;
    using const_pointer = const T*;
    using reference = __add_lvalue_reference(T);
    using const_reference = __add_lvalue_reference(const T);
    using propagate_on_container_move_assignment = true_type;
    using is_always_equal = true_type;
#if __cplusplus < 202002L
    template <class U> struct rebind { using other = allocator<U>; };
#endif

    allocator() = default;
    template <class U> constexpr allocator(const allocator<U>&) noexcept {}

    constexpr T* allocate(size_t n, const void* = nullptr) {
        if (n > size_t(-1) / sizeof(T)) __unplus::bad_array_new_length();
        if constexpr (alignof(T) > alignof(long double)) return static_cast<T*>(::operator new(n * sizeof(T), align_val_t(alignof(T))));
        else return static_cast<T*>(::operator new(n * sizeof(T)));
    }
    constexpr void deallocate(T* p, size_t) noexcept {
        if constexpr (alignof(T) > alignof(long double)) ::operator delete(p, align_val_t(alignof(T)));
        else ::operator delete(p);
    }
    template <class U, class... Args>
    constexpr void construct(U* p, Args&&... args) { ::new ((void*)p) U(std::forward<Args>(args)...); }
    template <class U>
    constexpr void destroy(U* p) { p->~U(); }
    constexpr size_t max_size() const noexcept { return size_t(-1) / 2 / sizeof(T); }

    template <class U> constexpr bool operator==(const allocator<U>&) const noexcept { return true; }
};

// Alloc's counterpart for objects of type T [allocator.traits.types].
template <class Alloc, class T>
struct __rebind {
    using type = typename Alloc::template rebind<T>::other;
};

template <template <class, class...> class Alloc, class U, class... Rest, class T>
    requires(!requires { typename Alloc<U, Rest...>::template rebind<T>::other; })
struct __rebind<Alloc<U, Rest...>, T> {
    using type = Alloc<T, Rest...>;
};

// A program's own allocator, with the optional members filled in.
template <class Alloc>
struct __custom_allocator : Alloc {
    __custom_allocator() = default;
    template <class Other> requires(__is_constructible(Alloc, const Other&))
    constexpr __custom_allocator(const Other& other) : Alloc(other) {}

    template <class U, class... Args>
    constexpr void construct(U* p, Args&&... args) {
        if constexpr (requires(Alloc& a) { a.construct(p, std::forward<Args>(args)...); }) Alloc::construct(p, std::forward<Args>(args)...);
        else ::new ((void*)p) U(std::forward<Args>(args)...);
    }
    template <class U>
    constexpr void destroy(U* p) {
        if constexpr (requires(Alloc& a) { a.destroy(p); }) Alloc::destroy(p);
        else p->~U();
    }
    constexpr size_t max_size() const noexcept {
        if constexpr (requires(const Alloc& a) { a.max_size(); }) return Alloc::max_size();
        else return size_t(-1) / 2 / sizeof(typename Alloc::value_type);
    }
};

template <class Alloc, class T> struct __complete_allocator { using type = __custom_allocator<typename __rebind<Alloc, T>::type>; };
template <class U, class T> struct __complete_allocator<allocator<U>, T> { using type = allocator<T>; };

// What a container with allocator Alloc keeps in order to allocate, construct and destroy objects of type T.
template <class Alloc, class T> using __allocator_for = typename __complete_allocator<Alloc, T>::type;

// The rules of [container.alloc.reqmts] on which allocator goes with a copied, moved or swapped container.
template <class Alloc> concept __follows_copy = Alloc::propagate_on_container_copy_assignment::value;
template <class Alloc> concept __follows_move = Alloc::propagate_on_container_move_assignment::value;
template <class Alloc> concept __follows_swap = Alloc::propagate_on_container_swap::value;
template <class Alloc> concept __always_adopts = __is_empty(Alloc) || __follows_move<Alloc>;

template <class Alloc>
constexpr Alloc __allocator_of_copy(const Alloc& alloc) {
    if constexpr (requires { alloc.select_on_container_copy_construction(); }) return alloc.select_on_container_copy_construction();
    else return alloc;
}

// In a move assignment: whether the target can take over the source's storage, or has to move each element.
template <class Alloc>
bool __adopt_allocator(Alloc& target, const Alloc& source) {
    if constexpr (__follows_move<Alloc> && !__is_empty(Alloc)) target = source;
    return __always_adopts<Alloc> || target == source;
}

// Frees storage on the way out of a scope, unless `storage` was set to null first.
template <class Alloc, class T>
struct __storage_guard {
    Alloc& alloc;
    T* storage;
    size_t count;
    constexpr ~__storage_guard() {
        if (storage) alloc.deallocate(storage, count);
    }
};

// [allocator.traits], for allocators whose pointers are plain pointers.
template <class Alloc>
struct allocator_traits {
    using allocator_type = Alloc;
    using value_type = typename Alloc::value_type;
    using pointer = value_type*;
    using const_pointer = const value_type*;
    using void_pointer = void*;
    using const_void_pointer = const void*;
    using size_type = size_t;
    using difference_type = ptrdiff_t;
    using propagate_on_container_copy_assignment = bool_constant<__follows_copy<Alloc>>;
    using propagate_on_container_move_assignment = bool_constant<__follows_move<Alloc>>;
    using propagate_on_container_swap = bool_constant<__follows_swap<Alloc>>;
    using is_always_equal = bool_constant<__is_empty(Alloc)>;
    template <class T> using rebind_alloc = typename __rebind<Alloc, T>::type;
    template <class T> using rebind_traits = allocator_traits<rebind_alloc<T>>;

    static constexpr pointer allocate(Alloc& alloc, size_t n, const void* = nullptr) { return alloc.allocate(n); }
    static constexpr void deallocate(Alloc& alloc, pointer p, size_t n) { alloc.deallocate(p, n); }
    template <class T, class... Args>
    static constexpr void construct(Alloc& alloc, T* p, Args&&... args) {
        if constexpr (requires { alloc.construct(p, std::forward<Args>(args)...); }) alloc.construct(p, std::forward<Args>(args)...);
        else ::new ((void*)p) T(std::forward<Args>(args)...);
    }
    template <class T>
    static constexpr void destroy(Alloc& alloc, T* p) {
        if constexpr (requires { alloc.destroy(p); }) alloc.destroy(p);
        else p->~T();
    }
    static constexpr size_t max_size(const Alloc& alloc) noexcept {
        if constexpr (requires { alloc.max_size(); }) return alloc.max_size();
        else return size_t(-1) / sizeof(value_type);
    }
    static constexpr Alloc select_on_container_copy_construction(const Alloc& alloc) { return std::__allocator_of_copy(alloc); }
};

#if __cplusplus >= 202002L
// [specialized.construct]
template <class T, class... Args>
constexpr T* construct_at(T* p, Args&&... args) { return ::new ((void*)p) T(std::forward<Args>(args)...); }
#endif

} // namespace std
