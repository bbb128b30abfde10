// The function adaptors of C++98. Later standards dropped them, but g++ keeps them and older samples use them.
#pragma once
#include <bits/invoke.h>
#include <bits/operators.h>

namespace std {

template <class F>
struct binder1st : unary_function<typename F::second_argument_type, typename F::result_type> {
    F op;
    typename F::first_argument_type value;
    binder1st(const F& f, const typename F::first_argument_type& first) : op(f), value(first) {}
    template <class T> typename F::result_type operator()(T&& second) const { return op(value, second); }
};

template <class F>
struct binder2nd : unary_function<typename F::first_argument_type, typename F::result_type> {
    F op;
    typename F::second_argument_type value;
    binder2nd(const F& f, const typename F::second_argument_type& second) : op(f), value(second) {}
    template <class T> typename F::result_type operator()(T&& first) const { return op(first, value); }
};

template <class F, class T> binder1st<F> bind1st(const F& f, const T& value) { return {f, typename F::first_argument_type(value)}; }
template <class F, class T> binder2nd<F> bind2nd(const F& f, const T& value) { return {f, typename F::second_argument_type(value)}; }

template <class F>
struct unary_negate {
    using result_type = bool;
    F op;
    constexpr explicit unary_negate(const F& f) : op(f) {}
    template <class T> constexpr bool operator()(const T& a) const { return !op(a); }
};

template <class F>
struct binary_negate : binary_function<typename F::first_argument_type, typename F::second_argument_type, bool> {
    F op;
    constexpr explicit binary_negate(const F& f) : op(f) {}
    template <class A, class B> constexpr bool operator()(const A& a, const B& b) const { return !op(a, b); }
};

template <class F> constexpr unary_negate<F> not1(const F& f) { return unary_negate<F>(f); }
template <class F> constexpr binary_negate<F> not2(const F& f) { return binary_negate<F>(f); }

// A pointer to a function or member, with the member types that the adaptors above look for.
template <class Pointer, class R, class... Args>
struct __adaptable : conditional_t<sizeof...(Args) == 1, unary_function<__type_pack_element<0, Args...>, R>,
                                   binary_function<__type_pack_element<0, Args...>, __type_pack_element<1, Args..., void>, R>> {
    Pointer pointer;
    __adaptable(Pointer p) : pointer(p) {}
    R operator()(Args... args) const { return std::__invoke(pointer, args...); }
};

template <class R, class A> __adaptable<R (*)(A), R, A> ptr_fun(R (*f)(A)) { return f; }
template <class R, class A, class B> __adaptable<R (*)(A, B), R, A, B> ptr_fun(R (*f)(A, B)) { return f; }
template <class R, class C, class... A> __adaptable<R (C::*)(A...), R, C*, A...> mem_fun(R (C::*f)(A...)) { return f; }
template <class R, class C, class... A> __adaptable<R (C::*)(A...) const, R, const C*, A...> mem_fun(R (C::*f)(A...) const) { return f; }
template <class R, class C, class... A> __adaptable<R (C::*)(A...), R, C&, A...> mem_fun_ref(R (C::*f)(A...)) { return f; }
template <class R, class C, class... A> __adaptable<R (C::*)(A...) const, R, const C&, A...> mem_fun_ref(R (C::*f)(A...) const) { return f; }

} // namespace std
