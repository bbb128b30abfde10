// The few traits and functions that every other header needs.
#pragma once
#include <bits/size_t.h>

namespace std {

template <class T, T V> struct integral_constant {
    static constexpr T value = V;
    using value_type = T;
    using type = integral_constant;
    constexpr operator T() const noexcept { return V; }
    constexpr T operator()() const noexcept { return V; }
};
template <bool B> using bool_constant = integral_constant<bool, B>;
using true_type = integral_constant<bool, true>;
using false_type = integral_constant<bool, false>;

template <bool B, class T = void> struct enable_if {};
template <class T> struct enable_if<true, T> { using type = T; };
template <bool B, class T = void> using enable_if_t = typename enable_if<B, T>::type;

template <bool B, class T, class F> struct conditional { using type = T; };
template <class T, class F> struct conditional<false, T, F> { using type = F; };
template <bool B, class T, class F> using conditional_t = typename conditional<B, T, F>::type;

template <class T> struct type_identity { using type = T; };
template <class T> using type_identity_t = typename type_identity<T>::type;

template <class...> using void_t = void;
template <class T> using remove_cv_t = __remove_cv(T);
template <class T> using remove_reference_t = __remove_reference_t(T);
template <class T> using remove_cvref_t = __remove_cvref(T);
template <class T> using decay_t = __decay(T);

template <class T> class reference_wrapper;
template <class T> struct unwrap_reference { using type = T; };
template <class T> struct unwrap_reference<reference_wrapper<T>> { using type = T&; };
template <class T> using unwrap_reference_t = typename unwrap_reference<T>::type;
template <class T> using unwrap_ref_decay_t = typename unwrap_reference<decay_t<T>>::type;

template <class T> __add_rvalue_reference(T) declval() noexcept;

template <class T> [[unplus::cast]] constexpr remove_reference_t<T>&& move(T&& value) noexcept {
    return static_cast<remove_reference_t<T>&&>(value);
}
template <class T> [[unplus::cast]] constexpr T&& forward(remove_reference_t<T>& value) noexcept {
    return static_cast<T&&>(value);
}
template <class T> [[unplus::cast]] constexpr T&& forward(remove_reference_t<T>&& value) noexcept {
    return static_cast<T&&>(value);
}
template <class T>
[[unplus::cast]] constexpr conditional_t<!__is_nothrow_constructible(T, T&&) && __is_constructible(T, const T&), const T&, T&&>
move_if_noexcept(T& value) noexcept {
    return static_cast<T&&>(value);
}

template <class T> constexpr T* addressof(T& object) noexcept { return __builtin_addressof(object); }
template <class T> const T* addressof(const T&&) = delete;

// The constraint stands in the result, so that it takes no part in partial ordering against a program's own swap.
template <class T>
constexpr enable_if_t<__is_constructible(T, T&&) && __is_assignable(T&, T&&)> swap(T& a, T& b) noexcept(
    __is_nothrow_constructible(T, T&&) && __is_nothrow_assignable(T&, T&&)) {
    T held = std::move(a);
    a = std::move(b);
    b = std::move(held);
}
template <class T, size_t N>
constexpr auto swap(T (&a)[N], T (&b)[N]) noexcept(noexcept(swap(declval<__remove_all_extents(T)&>(), declval<__remove_all_extents(T)&>())))
    -> decltype(void(swap(declval<__remove_all_extents(T)&>(), declval<__remove_all_extents(T)&>()))) {
    for (size_t i = 0; i < N; ++i) swap(a[i], b[i]);
}

[[unplus::role("constant_evaluated")]] constexpr bool is_constant_evaluated() noexcept { return __builtin_is_constant_evaluated(); }

}  // namespace std
