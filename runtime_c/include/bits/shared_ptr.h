// std::shared_ptr and std::weak_ptr [util.sharedptr]. There are no threads, so the counts are plain integers.
#pragma once
#include <bits/allocator.h>
#include <bits/unique_ptr.h>
#include <exception>

namespace std {

class bad_weak_ptr : public exception {
public:
    const char* what() const noexcept override { return "bad_weak_ptr"; }
};

[[noreturn]] inline void __throw_bad_weak_ptr() {
    if (__unplus::throw_is_observed()) throw bad_weak_ptr();
    else __unplus::cxx_fail("std::bad_weak_ptr", "bad_weak_ptr");
}

// The counts of one shared object. The owners together count as one observer.
struct __shared_block {
    int owners = 1;
    int observers = 1;

    virtual void destroy_object() noexcept = 0;
    virtual void destroy_block() noexcept = 0;
    virtual void* find_deleter(const char*) noexcept { return nullptr; }

    void drop_observer() noexcept {
        if (--observers == 0) destroy_block();
    }
    void drop_owner() noexcept {
        if (--owners > 0) return;
        destroy_object();
        drop_observer();
    }
};

// The deleter of a shared_ptr that was given none. A program's specialization of default_delete does not apply.
template <class T>
struct [[unplus::role("policy")]] __plain_delete {
    void operator()(__remove_extent(T)* p) const noexcept {
        static_assert(sizeof(__remove_extent(T)) > 0, "cannot delete an object of incomplete type");
        if constexpr (__is_array(T)) delete[] p;
        else delete p;
    }
};

// Its address identifies a type without RTTI.
template <class T> inline char __type_tag = 0;

template <class Pointer, class Deleter>
struct __pointer_block final : __shared_block {
    Pointer pointer;
    Deleter deleter;

    __pointer_block(Pointer p, Deleter& d) : pointer(p), deleter(std::move(d)) {}
    void destroy_object() noexcept override { deleter(pointer); }
    void destroy_block() noexcept override { delete this; }
    void* find_deleter(const char* tag) noexcept override { return tag == &__type_tag<Deleter> ? __builtin_addressof(deleter) : nullptr; }
};

// The block of make_shared, with the object inside.
template <class T>
struct __object_block final : __shared_block {
    union { T object; };

    template <class... Args>
    explicit __object_block(Args&&... args) : object(std::forward<Args>(args)...) {}
    ~__object_block() {}
    void destroy_object() noexcept override { object.~T(); }
    void destroy_block() noexcept override { delete this; }
};

// The block of allocate_shared.
template <class T, class Alloc>
struct __allocated_block final : __shared_block {
    [[no_unique_address]] Alloc alloc;
    union { T object; };

    template <class... Args>
    explicit __allocated_block(const Alloc& a, Args&&... args) : alloc(a) {
        __allocator_for<Alloc, T>(alloc).construct(__builtin_addressof(object), std::forward<Args>(args)...);
    }
    ~__allocated_block() {}
    void destroy_object() noexcept override { __allocator_for<Alloc, T>(alloc).destroy(__builtin_addressof(object)); }
    void destroy_block() noexcept override {
        __allocator_for<Alloc, __allocated_block> owner(alloc);
        this->~__allocated_block();
        owner.deallocate(this, 1);
    }
};

template <class T> class weak_ptr;
template <class T> class enable_shared_from_this;

// Never called: its result names the enable_shared_from_this base of a class.
template <class T> T* __shared_from_this_type(const enable_shared_from_this<T>*);

template <class T>
class shared_ptr {
    template <class> friend class shared_ptr;
    template <class> friend class weak_ptr;

public:
    using element_type = __remove_extent(T);
    using weak_type = weak_ptr<T>;

private:
    element_type* pointer_ = nullptr;
    __shared_block* block_ = nullptr;

public:
    constexpr shared_ptr() noexcept {}
    constexpr shared_ptr(nullptr_t) noexcept {}
    template <class U> requires(__is_convertible(U*, element_type*))
    explicit shared_ptr(U* p) : shared_ptr(p, __plain_delete<conditional_t<__is_array(T), U[], U>>()) {}
    template <class U, class Deleter> requires(__is_convertible(U*, element_type*))
    shared_ptr(U* p, Deleter deleter) : pointer_(p), block_(new_block(p, deleter)) { tell_object(p); }
    template <class Deleter>
    shared_ptr(nullptr_t, Deleter deleter) : block_(new_block(nullptr, deleter)) {}
    template <class U, class Deleter, class Alloc> requires(__is_convertible(U*, element_type*))
    shared_ptr(U* p, Deleter deleter, Alloc) : shared_ptr(p, std::move(deleter)) {}

    shared_ptr(const shared_ptr& other) noexcept : shared_ptr(other, other.pointer_) {}
    shared_ptr(shared_ptr&& other) noexcept : pointer_(other.pointer_), block_(other.block_) {
        other.pointer_ = nullptr;
        other.block_ = nullptr;
    }
    template <class U> requires __compatible_pointee<U, T>
    shared_ptr(const shared_ptr<U>& other) noexcept : shared_ptr(other, other.pointer_) {}
    template <class U> requires __compatible_pointee<U, T>
    shared_ptr(shared_ptr<U>&& other) noexcept : shared_ptr(std::move(other), other.pointer_) {}
    template <class U>
    shared_ptr(const shared_ptr<U>& owner, element_type* p) noexcept : pointer_(p), block_(owner.block_) {
        if (block_) ++block_->owners;
    }
    template <class U>
    shared_ptr(shared_ptr<U>&& owner, element_type* p) noexcept : pointer_(p), block_(owner.block_) {
        owner.pointer_ = nullptr;
        owner.block_ = nullptr;
    }
    template <class U> requires __compatible_pointee<U, T>
    explicit shared_ptr(const weak_ptr<U>& weak) : shared_ptr(weak.lock()) {
        if (!block_) __throw_bad_weak_ptr();
    }
    template <class U, class Deleter> requires __compatible_pointee<U, T>
    shared_ptr(unique_ptr<U, Deleter>&& owner) : pointer_(owner.get()) {
        if (!owner) return;
        using Pointer = decltype(owner.get());
        if constexpr (__is_reference(Deleter)) {
            auto by_reference = [deleter = __builtin_addressof(owner.get_deleter())](Pointer p) { (*deleter)(p); };
            block_ = new __pointer_block<Pointer, decltype(by_reference)>(owner.get(), by_reference);
        } else {
            block_ = new __pointer_block<Pointer, Deleter>(owner.get(), owner.get_deleter());
        }
        tell_object(owner.release());
    }
    ~shared_ptr() {
        if (block_) block_->drop_owner();
    }

    shared_ptr& operator=(const shared_ptr& other) noexcept { shared_ptr(other).swap(*this); return *this; }
    shared_ptr& operator=(shared_ptr&& other) noexcept { shared_ptr(std::move(other)).swap(*this); return *this; }
    void reset() noexcept { shared_ptr().swap(*this); }
    template <class U, class... Rest>
    void reset(U* p, Rest... rest) { shared_ptr(p, std::move(rest)...).swap(*this); }
    void swap(shared_ptr& other) noexcept {
        std::swap(pointer_, other.pointer_);
        std::swap(block_, other.block_);
    }

    element_type* get() const noexcept { return pointer_; }
    __add_lvalue_reference(element_type) operator*() const noexcept requires(!__is_array(T)) { return *pointer_; }
    element_type* operator->() const noexcept requires(!__is_array(T)) { return pointer_; }
    __add_lvalue_reference(element_type) operator[](ptrdiff_t i) const requires(__is_array(T)) { return pointer_[i]; }
    long use_count() const noexcept { return block_ ? block_->owners : 0; }
    bool unique() const noexcept { return use_count() == 1; }
    explicit operator bool() const noexcept { return pointer_ != nullptr; }
    template <class Other> bool owner_before(const Other& other) const noexcept { return size_t(block_) < size_t(other.block_); }

    bool operator==(nullptr_t) const noexcept { return pointer_ == nullptr; }
    strong_ordering operator<=>(nullptr_t) const noexcept { return size_t(pointer_) <=> size_t(0); }
    template <class U> bool operator==(const shared_ptr<U>& other) const noexcept { return pointer_ == other.pointer_; }
    template <class U> strong_ordering operator<=>(const shared_ptr<U>& other) const noexcept { return pointer_ <=> other.pointer_; }

    // The first owner of a new block that holds its object.
    template <class Block>
    static shared_ptr __own(Block* block) noexcept {
        shared_ptr owner;
        owner.pointer_ = __builtin_addressof(block->object);
        owner.block_ = block;
        owner.tell_object(owner.pointer_);
        return owner;
    }
    void* __deleter(const char* tag) const noexcept { return block_ ? block_->find_deleter(tag) : nullptr; }

private:
    // If there is no memory for the block, the object is deleted.
    template <class Pointer, class Deleter>
    static __shared_block* new_block(Pointer p, Deleter& deleter) {
        struct Guard {
            Pointer pointer;
            Deleter* deleter;
            ~Guard() {
                if (deleter) (*deleter)(pointer);
            }
        } guard{p, __builtin_addressof(deleter)};
        __shared_block* block = new __pointer_block<Pointer, Deleter>(p, deleter);
        guard.deleter = nullptr;
        return block;
    }
    // Lets an object with an enable_shared_from_this base know its owners [util.smartptr.shared.const].
    template <class Pointer>
    void tell_object([[maybe_unused]] Pointer p) noexcept {
        if constexpr (!__is_array(T) && requires { std::__shared_from_this_type(p); }) {
            using Self = __remove_pointer(decltype(std::__shared_from_this_type(p)));
            const enable_shared_from_this<Self>* base = p;
            if (base && base->self_.expired()) base->self_ = shared_ptr<Self>(*this, const_cast<__remove_cv(__remove_pointer(Pointer))*>(p));
        }
    }
};

template <class T>
class weak_ptr {
    template <class> friend class shared_ptr;
    template <class> friend class weak_ptr;

    __remove_extent(T)* pointer_ = nullptr;
    __shared_block* block_ = nullptr;

public:
    using element_type = __remove_extent(T);

    constexpr weak_ptr() noexcept {}
    weak_ptr(const weak_ptr& other) noexcept { observe(other.pointer_, other.block_); }
    weak_ptr(weak_ptr&& other) noexcept { swap(other); }
    template <class U> requires __compatible_pointee<U, T>
    weak_ptr(const shared_ptr<U>& owner) noexcept { observe(owner.pointer_, owner.block_); }
    // Converting a pointer may read the object, to find a virtual base, so the object must be alive.
    template <class U> requires __compatible_pointee<U, T>
    weak_ptr(const weak_ptr<U>& other) noexcept { observe(other.expired() ? nullptr : other.pointer_, other.block_); }
    template <class U> requires __compatible_pointee<U, T>
    weak_ptr(weak_ptr<U>&& other) noexcept : weak_ptr(other) { other.reset(); }
    ~weak_ptr() {
        if (block_) block_->drop_observer();
    }

    weak_ptr& operator=(const weak_ptr& other) noexcept { weak_ptr(other).swap(*this); return *this; }
    weak_ptr& operator=(weak_ptr&& other) noexcept { weak_ptr(std::move(other)).swap(*this); return *this; }
    void reset() noexcept { weak_ptr().swap(*this); }
    void swap(weak_ptr& other) noexcept {
        std::swap(pointer_, other.pointer_);
        std::swap(block_, other.block_);
    }

    long use_count() const noexcept { return block_ ? block_->owners : 0; }
    bool expired() const noexcept { return use_count() == 0; }
    shared_ptr<T> lock() const noexcept {
        shared_ptr<T> owner;
        if (!expired()) {
            owner.pointer_ = pointer_;
            owner.block_ = block_;
            ++block_->owners;
        }
        return owner;
    }
    template <class Other> bool owner_before(const Other& other) const noexcept { return size_t(block_) < size_t(other.block_); }

private:
    void observe(element_type* p, __shared_block* block) noexcept {
        pointer_ = p;
        block_ = block;
        if (block_) ++block_->observers;
    }
};

template <class T> shared_ptr(weak_ptr<T>) -> shared_ptr<T>;
template <class T, class Deleter> shared_ptr(unique_ptr<T, Deleter>) -> shared_ptr<T>;
template <class T> weak_ptr(shared_ptr<T>) -> weak_ptr<T>;

template <class T>
class enable_shared_from_this {
    template <class> friend class shared_ptr;
    mutable weak_ptr<T> self_;

protected:
    constexpr enable_shared_from_this() noexcept {}
    enable_shared_from_this(const enable_shared_from_this&) noexcept {}
    enable_shared_from_this& operator=(const enable_shared_from_this&) noexcept { return *this; }
    ~enable_shared_from_this() = default;

public:
    shared_ptr<T> shared_from_this() { return shared_ptr<T>(self_); }
    shared_ptr<const T> shared_from_this() const { return shared_ptr<const T>(self_); }
    weak_ptr<T> weak_from_this() noexcept { return self_; }
    weak_ptr<const T> weak_from_this() const noexcept { return self_; }
};

// [util.smartptr.shared.create]
template <class T, class... Args> requires(!__is_array(T))
shared_ptr<T> make_shared(Args&&... args) { return shared_ptr<T>::__own(new __object_block<__remove_cv(T)>(std::forward<Args>(args)...)); }

template <class T> requires(__is_same(T, __remove_extent(T)[]))
shared_ptr<T> make_shared(size_t n) { return shared_ptr<T>(new __remove_extent(T)[n]()); }

template <class T> requires(__is_same(T, __remove_extent(T)[]))
shared_ptr<T> make_shared(size_t n, const __remove_extent(T)& value) {
    shared_ptr<T> owner = std::make_shared<T>(n);
    for (size_t i = 0; i < n; ++i) owner[i] = value;
    return owner;
}

template <class T> requires(__is_array(T) && !__is_same(T, __remove_extent(T)[]))
shared_ptr<T> make_shared() { return shared_ptr<T>(new T()); }

template <class T, class Alloc, class... Args>
shared_ptr<T> allocate_shared(const Alloc& alloc, Args&&... args) {
    using Block = __allocated_block<__remove_cv(T), Alloc>;
    __allocator_for<Alloc, Block> blocks(alloc);
    __storage_guard<decltype(blocks), Block> guard{blocks, blocks.allocate(1), 1};
    Block* block = ::new ((void*)guard.storage) Block(alloc, std::forward<Args>(args)...);
    guard.storage = nullptr;
    return shared_ptr<T>::__own(block);
}

// [util.smartptr.shared.cast]. An rvalue gives up its share if the cast succeeds.
template <class T, class U>
shared_ptr<T> static_pointer_cast(const shared_ptr<U>& p) noexcept { return shared_ptr<T>(p, static_cast<__remove_extent(T)*>(p.get())); }
template <class T, class U>
shared_ptr<T> const_pointer_cast(const shared_ptr<U>& p) noexcept { return shared_ptr<T>(p, const_cast<__remove_extent(T)*>(p.get())); }
template <class T, class U>
shared_ptr<T> reinterpret_pointer_cast(const shared_ptr<U>& p) noexcept { return shared_ptr<T>(p, reinterpret_cast<__remove_extent(T)*>(p.get())); }
template <class T, class U>
shared_ptr<T> dynamic_pointer_cast(const shared_ptr<U>& p) noexcept {
    T* object = dynamic_cast<T*>(p.get());
    return object ? shared_ptr<T>(p, object) : shared_ptr<T>();
}

#if __cplusplus >= 202002L
template <class T, class U>
shared_ptr<T> static_pointer_cast(shared_ptr<U>&& p) noexcept { return shared_ptr<T>(std::move(p), static_cast<__remove_extent(T)*>(p.get())); }
template <class T, class U>
shared_ptr<T> const_pointer_cast(shared_ptr<U>&& p) noexcept { return shared_ptr<T>(std::move(p), const_cast<__remove_extent(T)*>(p.get())); }
template <class T, class U>
shared_ptr<T> dynamic_pointer_cast(shared_ptr<U>&& p) noexcept {
    T* object = dynamic_cast<T*>(p.get());
    return object ? shared_ptr<T>(std::move(p), object) : shared_ptr<T>();
}
#endif

template <class Deleter, class T>
Deleter* get_deleter(const shared_ptr<T>& p) noexcept { return static_cast<Deleter*>(p.__deleter(&__type_tag<__remove_cv(Deleter)>)); }

template <class C, class Traits, class T>
basic_ostream<C, Traits>& operator<<(basic_ostream<C, Traits>& out, const shared_ptr<T>& p) { return out << p.get(); }

template <class T = void>
struct owner_less {
    using is_transparent = void;
    template <class A, class B> bool operator()(const A& a, const B& b) const noexcept { return a.owner_before(b); }
};

template <class T>
struct hash<shared_ptr<T>> {
    size_t operator()(const shared_ptr<T>& p) const noexcept { return size_t(p.get()); }
};

} // namespace std
