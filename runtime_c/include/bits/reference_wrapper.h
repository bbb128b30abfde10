// std::reference_wrapper [refwrap].
#pragma once
#include <bits/invoke.h>

namespace std {

template <class T>
class reference_wrapper {
    T* target_;

    static void bind_to(T&) noexcept;
    static void bind_to(T&&) requires(!__is_function(T)) = delete;

public:
    using type = T;

    template <class U> requires(!__is_same(__remove_cvref(U), reference_wrapper)) && requires { bind_to(declval<U>()); }
    constexpr reference_wrapper(U&& target) noexcept : target_(__builtin_addressof(static_cast<T&>(target))) {}

    constexpr operator T&() const noexcept { return *target_; }
    constexpr T& get() const noexcept { return *target_; }
    template <class... Args>
    constexpr invoke_result_t<T&, Args...> operator()(Args&&... args) const { return std::__invoke(*target_, std::forward<Args>(args)...); }
};

template <class T> reference_wrapper(T&) -> reference_wrapper<T>;

template <class T> constexpr reference_wrapper<T> ref(T& target) noexcept { return target; }
template <class T> constexpr reference_wrapper<T> ref(reference_wrapper<T> wrapper) noexcept { return wrapper; }
template <class T> void ref(const T&&) = delete;
template <class T> constexpr reference_wrapper<const T> cref(const T& target) noexcept { return target; }
template <class T> constexpr reference_wrapper<const T> cref(reference_wrapper<T> wrapper) noexcept { return wrapper.get(); }
template <class T> void cref(const T&&) = delete;

} // namespace std
