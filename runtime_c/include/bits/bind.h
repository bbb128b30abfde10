// std::bind and the other call wrappers [func.bind], [func.memfn], [func.not.fn], [func.bind.partial].
#pragma once
#include <bits/reference_wrapper.h>
#include <tuple>

namespace std {

template <int N> struct __placeholder {};

namespace placeholders {
inline constexpr __placeholder<1> _1{};
inline constexpr __placeholder<2> _2{};
inline constexpr __placeholder<3> _3{};
inline constexpr __placeholder<4> _4{};
inline constexpr __placeholder<5> _5{};
inline constexpr __placeholder<6> _6{};
inline constexpr __placeholder<7> _7{};
inline constexpr __placeholder<8> _8{};
inline constexpr __placeholder<9> _9{};
inline constexpr __placeholder<10> _10{};
} // namespace placeholders

template <class T> struct is_placeholder : integral_constant<int, 0> {};
template <int N> struct is_placeholder<__placeholder<N>> : integral_constant<int, N> {};
template <class T> struct is_placeholder<const T> : is_placeholder<T> {};
template <class T> inline constexpr int is_placeholder_v = is_placeholder<T>::value;

template <class R, class Indices, class F, class... Bound> class __binder;
template <class T> struct is_bind_expression : false_type {};
template <class R, class Indices, class F, class... Bound> struct is_bind_expression<__binder<R, Indices, F, Bound...>> : true_type {};
template <class T> struct is_bind_expression<const T> : is_bind_expression<T> {};
template <class T> inline constexpr bool is_bind_expression_v = is_bind_expression<T>::value;

// What a bound argument stands for in a call with `args` [func.bind.bind].
template <class Bound, class... Args> requires(is_placeholder<Bound>::value <= int(sizeof...(Args)))
constexpr decltype(auto) __bound_value(Bound& bound, Args&&... args) {
    if constexpr (is_placeholder<Bound>::value > 0) return std::get<is_placeholder<Bound>::value - 1>(tuple<Args&&...>(std::forward<Args>(args)...));
    else if constexpr (is_bind_expression<Bound>::value) return bound(std::forward<Args>(args)...);
    else if constexpr (!__is_same(unwrap_ref_decay_t<Bound>, __decay(Bound))) return bound.get();
    else return bound;
}

// Stands for the result type of a bind that names none.
struct __deduced_result;
template <class R, class Deduced> using __bind_result = conditional_t<__is_same(R, __deduced_result), Deduced, R>;
template <class Bound, class... Args> using __bound_type = decltype(std::__bound_value(declval<Bound&>(), declval<Args>()...));

template <class R, size_t... I, class F, class... Bound>
class __binder<R, index_sequence<I...>, F, Bound...> {
    F function_;
    tuple<Bound...> bound_;

public:
    template <class G, class... Values>
    constexpr __binder(in_place_t, G&& f, Values&&... values) : function_(std::forward<G>(f)), bound_(std::forward<Values>(values)...) {}

    template <class... Args, class Result = __bind_result<R, invoke_result_t<F&, __bound_type<Bound, Args...>...>>>
    constexpr Result operator()(Args&&... args) {
        return static_cast<Result>(std::__invoke(function_, std::__bound_value(std::get<I>(bound_), std::forward<Args>(args)...)...));
    }
    template <class... Args, class Result = __bind_result<R, invoke_result_t<const F&, __bound_type<const Bound, Args...>...>>>
    constexpr Result operator()(Args&&... args) const {
        return static_cast<Result>(std::__invoke(function_, std::__bound_value(std::get<I>(bound_), std::forward<Args>(args)...)...));
    }
};

template <class F, class... Bound>
constexpr __binder<__deduced_result, index_sequence_for<Bound...>, __decay(F), __decay(Bound)...> bind(F&& f, Bound&&... bound) {
    return {in_place, std::forward<F>(f), std::forward<Bound>(bound)...};
}

template <class R, class F, class... Bound>
constexpr __binder<R, index_sequence_for<Bound...>, __decay(F), __decay(Bound)...> bind(F&& f, Bound&&... bound) {
    return {in_place, std::forward<F>(f), std::forward<Bound>(bound)...};
}

template <class Member>
struct __member_caller {
    Member member;
    template <class... Args>
    constexpr invoke_result_t<Member, Args...> operator()(Args&&... args) const { return std::__invoke(member, std::forward<Args>(args)...); }
};

template <class M, class C>
constexpr __member_caller<M C::*> mem_fn(M C::*member) noexcept { return {member}; }

#if __cplusplus >= 201703L
template <class F>
struct __negation_of {
    F function;
    template <class... Args>
    constexpr auto operator()(Args&&... args) -> decltype(!declval<invoke_result_t<F&, Args...>>()) {
        return !std::__invoke(function, std::forward<Args>(args)...);
    }
    template <class... Args>
    constexpr auto operator()(Args&&... args) const -> decltype(!declval<invoke_result_t<const F&, Args...>>()) {
        return !std::__invoke(function, std::forward<Args>(args)...);
    }
};

template <class F>
constexpr __negation_of<__decay(F)> not_fn(F&& f) { return {std::forward<F>(f)}; }
#endif

#if __cplusplus >= 202002L
template <class Indices, class F, class... Bound> struct __front_binder;

template <size_t... I, class F, class... Bound>
struct __front_binder<index_sequence<I...>, F, Bound...> {
    F function;
    tuple<Bound...> bound;

    template <class... Args>
    constexpr invoke_result_t<F&, Bound&..., Args...> operator()(Args&&... args) & {
        return std::__invoke(function, std::get<I>(bound)..., std::forward<Args>(args)...);
    }
    template <class... Args>
    constexpr invoke_result_t<const F&, const Bound&..., Args...> operator()(Args&&... args) const& {
        return std::__invoke(function, std::get<I>(bound)..., std::forward<Args>(args)...);
    }
    template <class... Args>
    constexpr invoke_result_t<F, Bound..., Args...> operator()(Args&&... args) && {
        return std::__invoke(std::move(function), std::get<I>(std::move(bound))..., std::forward<Args>(args)...);
    }
};

template <class F, class... Bound>
constexpr __front_binder<index_sequence_for<Bound...>, __decay(F), __decay(Bound)...> bind_front(F&& f, Bound&&... bound) {
    return {std::forward<F>(f), tuple<__decay(Bound)...>(std::forward<Bound>(bound)...)};
}
#endif

} // namespace std
