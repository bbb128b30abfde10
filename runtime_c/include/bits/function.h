// std::function [func.wrap.func]: a target, a function that calls it, and a function that copies and destroys it.
#pragma once
#include <bits/invoke.h>
#include <exception>
#include <typeinfo>

namespace std {

class bad_function_call : public exception {
public:
    const char* what() const noexcept override { return "bad_function_call"; }
};

[[noreturn]] inline void __throw_bad_function_call() {
    if (__unplus::throw_is_observed()) throw bad_function_call();
    else __unplus::cxx_fail("std::bad_function_call", "bad_function_call");
}

// A function pointer is kept as it is; any other callable is on the heap.
union __target {
    void* object;
    void (*function)();
};

enum class __target_request { copy, destroy, type };

template <class F>
struct __target_of {
    static constexpr bool is_function = __is_pointer(F) && __is_function(__remove_pointer(F));

    static const type_info* manage(__target_request request, __target& target) {
        if constexpr (!is_function) {
            if (request == __target_request::copy) target.object = ::new F(*static_cast<const F*>(target.object));
            if (request == __target_request::destroy) ::delete static_cast<F*>(target.object);
        }
#ifdef __GXX_RTTI
        return &typeid(F);
#else
        return nullptr;
#endif
    }
    template <class R, class... Args>
    static R call(__target target, Args&&... args) {
        if constexpr (is_function) return static_cast<R>(reinterpret_cast<F>(target.function)(std::forward<Args>(args)...));
        else if constexpr (__is_member_pointer(F)) return static_cast<R>(std::__invoke(*static_cast<F*>(target.object), std::forward<Args>(args)...));
        else return static_cast<R>((*static_cast<F*>(target.object))(std::forward<Args>(args)...));
    }
};

template <class Signature> class function;
template <class F> inline constexpr bool __may_be_null = __is_pointer(F) || __is_member_pointer(F);
template <class Signature> inline constexpr bool __may_be_null<function<Signature>> = true;

template <class R, class... Args>
class function<R(Args...)> {
    __target target_ = {nullptr};
    R (*call_)(__target, Args&&...) = nullptr;
    const type_info* (*manage_)(__target_request, __target&) = nullptr;

public:
    using result_type = R;

    function() noexcept {}
    function(nullptr_t) noexcept {}
    function(const function& other) : target_(other.target_), call_(other.call_), manage_(other.manage_) {
        if (manage_) manage_(__target_request::copy, target_);
    }
    function(function&& other) noexcept { swap(other); }
    template <class F> requires(!__is_same(__decay(F), function)) && is_invocable_r_v<R, __decay(F)&, Args...>
    function(F&& f) {
        using Stored = __decay(F);
        if constexpr (__may_be_null<__remove_cvref(F)>)
            if (!f) return;
        if constexpr (__target_of<Stored>::is_function) target_.function = reinterpret_cast<void (*)()>(static_cast<Stored>(f));
        else target_.object = ::new Stored(std::forward<F>(f));
        call_ = &__target_of<Stored>::template call<R, Args...>;
        manage_ = &__target_of<Stored>::manage;
    }
    ~function() {
        if (manage_) manage_(__target_request::destroy, target_);
    }

    function& operator=(const function& other) { function(other).swap(*this); return *this; }
    function& operator=(function&& other) noexcept { function(std::move(other)).swap(*this); return *this; }
    function& operator=(nullptr_t) noexcept { function().swap(*this); return *this; }
    template <class F> requires(!__is_same(__decay(F), function)) && is_invocable_r_v<R, __decay(F)&, Args...>
    function& operator=(F&& f) { function(std::forward<F>(f)).swap(*this); return *this; }
    void swap(function& other) noexcept {
        std::swap(target_, other.target_);
        std::swap(call_, other.call_);
        std::swap(manage_, other.manage_);
    }

    explicit operator bool() const noexcept { return call_ != nullptr; }
    bool operator==(nullptr_t) const noexcept { return !call_; }
    R operator()(Args... args) const {
        if (!call_) __throw_bad_function_call();
        return call_(target_, std::forward<Args>(args)...);
    }

#ifdef __GXX_RTTI
    const type_info& target_type() const noexcept {
        __target unused = target_;
        return manage_ ? *manage_(__target_request::type, unused) : typeid(void);
    }
    template <class T>
    T* target() noexcept {
        if constexpr (!__is_object(T)) return nullptr;
        else if (target_type() != typeid(T)) return nullptr;
        else return static_cast<T*>(__target_of<T>::is_function ? &target_ : target_.object);
    }
    template <class T>
    const T* target() const noexcept { return const_cast<function*>(this)->template target<T>(); }
#endif
};

template <class Member> struct __call_signature {};
template <class R, class C, class... Args> struct __call_signature<R (C::*)(Args...)> { using type = R(Args...); };
template <class R, class C, class... Args> struct __call_signature<R (C::*)(Args...) const> { using type = R(Args...); };
template <class R, class C, class... Args> struct __call_signature<R (C::*)(Args...) noexcept> { using type = R(Args...); };
template <class R, class C, class... Args> struct __call_signature<R (C::*)(Args...) const noexcept> { using type = R(Args...); };

template <class R, class... Args> function(R (*)(Args...)) -> function<R(Args...)>;
template <class F> function(F) -> function<typename __call_signature<decltype(&F::operator())>::type>;

} // namespace std
