// Checks lambdas in class templates, default member initializers and variable templates: one closure per instantiation.
#include <cstdio>
#include <type_traits>

template <class T> int count_calls() {
    auto next = [] { static int n = 0; return ++n; };
    return next();
}

template <class T> constexpr auto cast_to = [](auto x) { return static_cast<T>(x); };

template <class T> struct Base { T offset = 100; };

template <class T> struct Series : Base<T> {
    T step = [] { return T(5) / 2; }();
    static inline auto describe = [] { return std::is_integral_v<T> ? "whole" : "real"; };
    auto generator() const {
        return [this, at = T()]() mutable { return this->offset + (at += step); };
    }
    template <class U> auto converter(U factor) const {
        return [*this, factor](auto x) {
            if constexpr (std::is_pointer_v<decltype(x)>) return *x * factor * step;
            else return x * factor;
        };
    }
};

template <class T> int maybe_capture(T x) {
    int fallback = -1;
    return [&](auto y) {
        if constexpr (sizeof y == 1) return fallback;
        else return int(x + y);
    }(x);
}

int main() {
    count_calls<int>();
    std::printf("%d %d\n", count_calls<int>(), count_calls<char>());
    std::printf("%d %c\n", cast_to<int>(2.9), cast_to<char>(66));
    Series<int> whole;
    Series<double> real;
    auto a = whole.generator();
    auto b = real.generator();
    a();
    b();
    std::printf("%s %d, %s %g\n", whole.describe(), a(), real.describe(), b());
    int n = 4;
    auto convert = real.converter(3);
    std::printf("%g %d %d %d\n", convert(&n), convert(n), maybe_capture('a'), maybe_capture(21));
}
