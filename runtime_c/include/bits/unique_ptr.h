// std::unique_ptr [unique.ptr]. One template serves objects and arrays.
#pragma once
#include <bits/hash.h>
#include <iosfwd>
#include <utility>

namespace std {

// Whether an owner of a From may become an owner of a To. Either may be an array type.
template <class From, class To>
concept __compatible_pointee = __is_array(From) == __is_array(To) && (__is_convertible(From*, To*) || __is_convertible(__remove_extent(From) (*)[], To*));

template <class T>
struct [[unplus::role("policy")]] default_delete {
    default_delete() = default;
    template <class U> requires __compatible_pointee<U, T>
    constexpr default_delete(const default_delete<U>&) noexcept {}

    void operator()(__remove_extent(T)* p) const noexcept {
        static_assert(sizeof(__remove_extent(T)) > 0, "cannot delete an object of incomplete type");
        if constexpr (__is_array(T)) delete[] p;
        else delete p;
    }
};

template <class T, class Deleter> struct __owned_pointer { using type = T*; };
template <class T, class Deleter> requires requires { typename Deleter::pointer; }
struct __owned_pointer<T, Deleter> { using type = typename Deleter::pointer; };

template <class T, class Deleter = default_delete<T>>
class unique_ptr {
public:
    using element_type = __remove_extent(T);
    using deleter_type = Deleter;
    using pointer = typename __owned_pointer<element_type, __remove_reference_t(Deleter)>::type;

private:
    [[no_unique_address]] Deleter deleter_;
    pointer pointer_;

public:
    constexpr unique_ptr() noexcept requires(!__is_pointer(Deleter)) : deleter_(), pointer_() {}
    constexpr unique_ptr(nullptr_t) noexcept requires(!__is_pointer(Deleter)) : deleter_(), pointer_() {}
    explicit unique_ptr(pointer p) noexcept requires(!__is_pointer(Deleter)) : deleter_(), pointer_(p) {}
    unique_ptr(pointer p, const Deleter& deleter) noexcept : deleter_(deleter), pointer_(p) {}
    unique_ptr(pointer p, __remove_reference_t(Deleter)&& deleter) noexcept requires(!__is_reference(Deleter))
        : deleter_(std::move(deleter)), pointer_(p) {}
    unique_ptr(unique_ptr&& other) noexcept : deleter_(std::forward<Deleter>(other.deleter_)), pointer_(other.release()) {}
    template <class U, class E> requires __compatible_pointee<U, T> && (__is_convertible(E, Deleter))
    unique_ptr(unique_ptr<U, E>&& other) noexcept : deleter_(std::forward<E>(other.get_deleter())), pointer_(other.release()) {}
    unique_ptr(const unique_ptr&) = delete;
    ~unique_ptr() {
        if (pointer_ != nullptr) deleter_(pointer_);
    }

    unique_ptr& operator=(unique_ptr&& other) noexcept {
        // `other` may be part of the old object (`head = std::move(head->next)`), so it is read before that dies.
        if constexpr (__is_empty(Deleter)) {
            reset(other.release());
        } else {
            unique_ptr incoming(std::move(other));
            reset(incoming.release());
            deleter_ = std::forward<Deleter>(incoming.deleter_);
        }
        return *this;
    }
    template <class U, class E> requires __compatible_pointee<U, T> && (__is_convertible(E, Deleter))
    unique_ptr& operator=(unique_ptr<U, E>&& other) noexcept { return *this = unique_ptr(std::move(other)); }
    unique_ptr& operator=(nullptr_t) noexcept {
        reset();
        return *this;
    }
    unique_ptr& operator=(const unique_ptr&) = delete;

    __add_lvalue_reference(element_type) operator*() const requires(!__is_array(T)) { return *pointer_; }
    pointer operator->() const noexcept requires(!__is_array(T)) { return pointer_; }
    __add_lvalue_reference(element_type) operator[](size_t i) const requires(__is_array(T)) { return pointer_[i]; }
    pointer get() const noexcept { return pointer_; }
    Deleter& get_deleter() noexcept { return deleter_; }
    const Deleter& get_deleter() const noexcept { return deleter_; }
    explicit operator bool() const noexcept { return pointer_ != nullptr; }

    pointer release() noexcept {
        pointer p = pointer_;
        pointer_ = pointer();
        return p;
    }
    void reset(pointer p = pointer()) noexcept {
        pointer old = pointer_;
        pointer_ = p;
        if (old != nullptr) deleter_(old);
    }
    void swap(unique_ptr& other) noexcept {
        std::swap(pointer_, other.pointer_);
        if constexpr (!__is_empty(Deleter)) std::swap(deleter_, other.deleter_);
    }

    bool operator==(nullptr_t) const noexcept { return pointer_ == nullptr; }
    strong_ordering operator<=>(nullptr_t) const noexcept { return pointer_ <=> pointer(); }
    template <class U, class E> bool operator==(const unique_ptr<U, E>& other) const { return pointer_ == other.get(); }
    template <class U, class E> strong_ordering operator<=>(const unique_ptr<U, E>& other) const { return pointer_ <=> other.get(); }
};

#if __cplusplus >= 201402L
template <class T, class... Args> requires(!__is_array(T))
unique_ptr<T> make_unique(Args&&... args) { return unique_ptr<T>(new T(std::forward<Args>(args)...)); }
template <class T> requires(__is_same(T, __remove_extent(T)[]))
unique_ptr<T> make_unique(size_t n) { return unique_ptr<T>(new __remove_extent(T)[n]()); }
#endif

#if __cplusplus >= 202002L
template <class T> requires(!__is_array(T))
unique_ptr<T> make_unique_for_overwrite() { return unique_ptr<T>(new T); }
template <class T> requires(__is_same(T, __remove_extent(T)[]))
unique_ptr<T> make_unique_for_overwrite(size_t n) { return unique_ptr<T>(new __remove_extent(T)[n]); }

template <class C, class Traits, class T, class Deleter>
basic_ostream<C, Traits>& operator<<(basic_ostream<C, Traits>& out, const unique_ptr<T, Deleter>& p) { return out << p.get(); }
#endif

template <class T, class Deleter>
struct hash<unique_ptr<T, Deleter>> {
    size_t operator()(const unique_ptr<T, Deleter>& p) const noexcept { return hash<decltype(p.get())>()(p.get()); }
};

// The owner of C++98, whose copy takes the object. Later standards dropped it, but g++ keeps it.
template <class T>
class auto_ptr {
    T* pointer_;

public:
    using element_type = T;

    explicit auto_ptr(T* p = nullptr) noexcept : pointer_(p) {}
    auto_ptr(auto_ptr& other) noexcept : pointer_(other.release()) {}
    template <class U> requires(__is_convertible(U*, T*)) auto_ptr(auto_ptr<U>& other) noexcept : pointer_(other.release()) {}
    template <class U> requires(__is_convertible(U*, T*)) auto_ptr(auto_ptr<U>&& other) noexcept : pointer_(other.release()) {}
    ~auto_ptr() { delete pointer_; }
    auto_ptr& operator=(auto_ptr other) noexcept {
        reset(other.release());
        return *this;
    }

    T& operator*() const noexcept { return *pointer_; }
    T* operator->() const noexcept { return pointer_; }
    T* get() const noexcept { return pointer_; }
    T* release() noexcept { return std::exchange(pointer_, nullptr); }
    void reset(T* p = nullptr) noexcept {
        if (p != pointer_) delete pointer_;
        pointer_ = p;
    }
};

} // namespace std
