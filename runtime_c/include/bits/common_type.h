// common_type ([meta.trans.other]).
#pragma once
#include <bits/core.h>

namespace std {

template <class... Ts> struct common_type {};
template <class... Ts> using common_type_t = typename common_type<Ts...>::type;

// The type of a conditional expression whose branches are calls with the results T and U.
template <class T, class U> using __either_t = decltype(false ? declval<T (&)()>()() : declval<U (&)()>()());

template <class T, class U, class = void> struct __common_of_const {};
template <class T, class U> struct __common_of_const<T, U, void_t<__either_t<const T&, const U&>>> {
    using type = decay_t<__either_t<const T&, const U&>>;
};
template <class T, class U, class = void> struct __common_of_decayed : __common_of_const<T, U> {};
template <class T, class U> struct __common_of_decayed<T, U, void_t<decltype(false ? declval<T>() : declval<U>())>> {
    using type = decay_t<decltype(false ? declval<T>() : declval<U>())>;
};

template <class T> struct common_type<T> : common_type<T, T> {};
template <class T, class U>
struct common_type<T, U> : conditional_t<__is_same(T, decay_t<T>) && __is_same(U, decay_t<U>), __common_of_decayed<T, U>,
                                         common_type<decay_t<T>, decay_t<U>>> {};
template <class T, class U, class V, class... Rest>
    requires requires { typename common_type<T, U>::type; }
struct common_type<T, U, V, Rest...> : common_type<common_type_t<T, U>, V, Rest...> {};

}  // namespace std
