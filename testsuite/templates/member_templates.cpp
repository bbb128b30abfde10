// Checks constructor, conversion, assignment and operator templates, and that they never replace the copy members.
#include <cstdio>
#include <type_traits>

template <class T> struct Value {
    T n;
    Value(T v) : n(v) {}
    template <class U> Value(const Value<U> &o) : n(T(o.n)) { std::printf("converted "); }
    template <class U> Value &operator=(const Value<U> &o) { n = T(o.n); std::printf("assigned "); return *this; }
    template <class U> auto operator+(const Value<U> &o) const -> Value<decltype(n + o.n)> { return n + o.n; }
    template <class U> U as() const { return U(n); }
    template <class U> struct Rebound { U other; T own; };
};

struct Greedy {
    Greedy() = default;
    Greedy(const Greedy &) { std::puts("copy"); }
    template <class T> Greedy(T &&) { std::puts(std::is_lvalue_reference_v<T> ? "template, lvalue" : "template, rvalue"); }
};

struct Anything {
    template <class T> operator T() const { return T(sizeof(T)); }
    template <class T> operator T *() const { return nullptr; }
    operator char() const { return 'c'; }
};

struct Plain {
    template <class T> static int size(T) { return sizeof(T); }
    template <class T> T scaled(T x) const { return x * factor; }
    int factor = 3;
};

int main() {
    Value<double> real = 2.75;
    Value<int> whole = real;
    Value<int> copy = whole;
    copy = whole;
    copy = real + whole;
    std::printf("%d %g %d %zu\n", copy.n, (real + whole).n, real.as<int>(), sizeof(Value<char>::Rebound<short>));
    Greedy loose;
    const Greedy fixed;
    Greedy a(fixed), b(loose), c(1);
    Anything any;
    long l = any;
    short s = any;
    int *p = any;
    char ch = any;
    std::printf("%ld %d %d %c\n", l, s, !p, ch);
    double (Plain::*scaled)(double) const = &Plain::scaled;
    std::printf("%g %d\n", (Plain().*scaled)(1.5), Plain::size('x'));
}
