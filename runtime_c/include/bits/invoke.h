// INVOKE ([func.require]), as std::__invoke, and the traits about it.
#pragma once
#include <bits/core.h>

namespace std {

// Finds the object of class C to which a member pointer is applied.
template <class C> struct __receiver {
    template <class T> static constexpr bool is_object = __is_same(C, remove_cvref_t<T>) || __is_base_of(C, remove_cvref_t<T>);
    template <class T> static constexpr bool is_wrapper = !__is_same(unwrap_ref_decay_t<T>, decay_t<T>);

    template <class T> requires is_object<T>
    static constexpr T&& of(T&& object) noexcept { return std::forward<T>(object); }
    template <class T> requires is_wrapper<T>
    static constexpr unwrap_ref_decay_t<T> of(T&& wrapper) noexcept { return wrapper.get(); }
    template <class T> requires(!is_object<T> && !is_wrapper<T>)
    static constexpr auto of(T&& pointer) noexcept(noexcept(*declval<T>())) -> decltype(*declval<T>()) { return *std::forward<T>(pointer); }
};

template <class F, class... Args>
constexpr auto __invoke(F&& f, Args&&... args) noexcept(noexcept(declval<F>()(declval<Args>()...)))
    -> decltype(declval<F>()(declval<Args>()...)) {
    return std::forward<F>(f)(std::forward<Args>(args)...);
}
template <class M, class C, class T, class... Args> requires(__is_function(M))
constexpr auto __invoke(M C::*member, T&& object, Args&&... args) noexcept(noexcept((__receiver<C>::of(declval<T>()).*member)(declval<Args>()...)))
    -> decltype((__receiver<C>::of(declval<T>()).*member)(declval<Args>()...)) {
    return (__receiver<C>::of(std::forward<T>(object)).*member)(std::forward<Args>(args)...);
}
template <class M, class C, class T> requires(!__is_function(M))
constexpr auto __invoke(M C::*member, T&& object) noexcept(noexcept(__receiver<C>::of(declval<T>())))
    -> decltype(__receiver<C>::of(declval<T>()).*member) {
    return __receiver<C>::of(std::forward<T>(object)).*member;
}

template <class F, class... Args> using invoke_result_t = decltype(std::__invoke(declval<F>(), declval<Args>()...));

template <class F, class... Args> inline constexpr bool is_invocable_v = requires { typename invoke_result_t<F, Args...>; };
template <class R, class F, class... Args>
inline constexpr bool is_invocable_r_v = requires {
    typename invoke_result_t<F, Args...>;
    requires __is_void(R) || __is_same(remove_cv_t<invoke_result_t<F, Args...>>, remove_cv_t<R>) || __is_convertible(invoke_result_t<F, Args...>, R);
};
template <class F, class... Args>
inline constexpr bool is_nothrow_invocable_v = requires { requires noexcept(std::__invoke(declval<F>(), declval<Args>()...)); };

}  // namespace std
