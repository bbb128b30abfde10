// common_reference ([meta.trans.other]).
#pragma once
#include <bits/common_type.h>

namespace std {

template <class T, class U, template <class> class TQuals, template <class> class UQuals> struct basic_common_reference {};

// The qualifiers and the kind of reference of From, to be put on another type.
template <class From> struct __qualifiers_of {
    using Object = remove_reference_t<From>;
    template <class T> using with_const = conditional_t<__is_const(Object), const T, T>;
    template <class T> using with_cv = conditional_t<__is_volatile(Object), volatile with_const<T>, with_const<T>>;
    template <class T>
    using with_all = conditional_t<__is_lvalue_reference(From), __add_lvalue_reference(with_cv<T>),
                                   conditional_t<__is_rvalue_reference(From), __add_rvalue_reference(with_cv<T>), with_cv<T>>>;
};

// The candidates for the common reference of two types, in the order in which they are tried.
template <class T, class U> struct __common_reference_rules {
    template <class X, class Y>
    using Lvalue = __either_t<typename __qualifiers_of<X>::template with_cv<Y>&, typename __qualifiers_of<Y>::template with_cv<X>&>;
    template <class X, class Y> using Custom = typename basic_common_reference<
        remove_cvref_t<X>, remove_cvref_t<Y>, __qualifiers_of<X>::template with_all, __qualifiers_of<Y>::template with_all>::type;
    struct None {};

    static auto of_references() {
        using X = conditional_t<__is_rvalue_reference(T) && __is_lvalue_reference(U), const remove_reference_t<T>, remove_reference_t<T>>;
        using Y = conditional_t<__is_rvalue_reference(U) && __is_lvalue_reference(T), const remove_reference_t<U>, remove_reference_t<U>>;
        if constexpr (requires { requires __is_reference(Lvalue<X, Y>); }) {
            using R = conditional_t<__is_rvalue_reference(T) && __is_rvalue_reference(U), remove_reference_t<Lvalue<X, Y>>&&, Lvalue<X, Y>>;
            if constexpr (__is_convertible(T, R) && __is_convertible(U, R)) return type_identity<R>();
            else return of_others();
        } else {
            return of_others();
        }
    }
    static auto of_others() {
        if constexpr (requires { typename Custom<T, U>; }) return type_identity<Custom<T, U>>();
        else if constexpr (requires { typename __either_t<T, U>; }) return type_identity<__either_t<T, U>>();
        else if constexpr (requires { typename common_type_t<T, U>; }) return type_identity<common_type_t<T, U>>();
        else return None();
    }
    static auto choose() {
        if constexpr (__is_reference(T) && __is_reference(U)) return of_references();
        else return of_others();
    }
};

template <class... Ts> struct common_reference {};
template <class... Ts> using common_reference_t = typename common_reference<Ts...>::type;
template <class T> struct common_reference<T> { using type = T; };
template <class T, class U> struct common_reference<T, U> : decltype(__common_reference_rules<T, U>::choose()) {};
template <class T, class U, class V, class... Rest>
    requires requires { typename common_reference<T, U>::type; }
struct common_reference<T, U, V, Rest...> : common_reference<common_reference_t<T, U>, V, Rest...> {};

}  // namespace std
