// What the algorithms of std::ranges return [algorithms.results], and how they apply projections.
#pragma once
#include <bits/ranges_base.h>

namespace std::ranges {

template <class In, class F> struct in_fun_result { In in; F fun; };
template <class In1, class In2> struct in_in_result { In1 in1; In2 in2; };
template <class In, class Out> struct in_out_result { In in; Out out; };
template <class In1, class In2, class Out> struct in_in_out_result { In1 in1; In2 in2; Out out; };
template <class In, class Out1, class Out2> struct in_out_out_result { In in; Out1 out1; Out2 out2; };
template <class T> struct min_max_result { T min, max; };
template <class In> struct in_found_result { In in; bool found; };

// An array is also an iterator, so these tell an algorithm's form for a range from its form for two iterators.
template <class F, class Proj, class It> concept __takes = invocable<F&, indirect_result_t<Proj&, It>>;
template <class F, class Proj, class It> concept __compares = invocable<F&, indirect_result_t<Proj&, It>, indirect_result_t<Proj&, It>>;
template <class Proj, class It, class Value> concept __projects = invocable<Proj&, iter_reference_t<It>> && !__ends<Value, It>;

template <class Test, class Proj, class T> constexpr bool __holds(Test& test, Proj& proj, T&& value) {
    return bool(std::__invoke(test, std::__invoke(proj, std::forward<T>(value))));
}

// A test of one or two elements that sees them through projections.
template <class Test, class Proj, class Proj2> struct __projected_test {
    Test& test;
    Proj& proj;
    Proj2& proj2;
    template <class A> constexpr bool operator()(A&& a) const { return ranges::__holds(test, proj, a); }
    template <class A, class B> constexpr bool operator()(A&& a, B&& b) const {
        return bool(std::__invoke(test, std::__invoke(proj, a), std::__invoke(proj2, b)));
    }
};
template <class Test, class Proj, class Proj2> constexpr __projected_test<Test, Proj, Proj2> __by(Test& test, Proj& proj, Proj2& proj2) {
    return {test, proj, proj2};
}
template <class Test, class Proj> constexpr __projected_test<Test, Proj, Proj> __by(Test& test, Proj& proj) { return {test, proj, proj}; }

} // namespace std::ranges
