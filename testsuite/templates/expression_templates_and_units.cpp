// Checks operator templates that build expression types, and dimensions computed in template arguments.
#include <cstdio>

template <class E> struct Expression {
    const E &self() const { return static_cast<const E &>(*this); }
};

template <int N> struct Vec : Expression<Vec<N>> {
    double cells[N] = {};
    template <class... T> Vec(double first, T... rest) : cells{first, double(rest)...} {}
    template <class E> Vec(const Expression<E> &e) { for (int i = 0; i < N; i++) cells[i] = e.self()[i]; }
    double operator[](int i) const { return cells[i]; }
};

struct Add { static double apply(double a, double b) { return a + b; } };
struct Multiply { static double apply(double a, double b) { return a * b; } };

template <class Op, class L, class R> struct Binary : Expression<Binary<Op, L, R>> {
    const L &left;
    const R &right;
    Binary(const L &l, const R &r) : left(l), right(r) {}
    double operator[](int i) const { return Op::apply(left[i], right[i]); }
};
template <class L, class R> Binary<Add, L, R> operator+(const Expression<L> &l, const Expression<R> &r) { return {l.self(), r.self()}; }
template <class L, class R> Binary<Multiply, L, R> operator*(const Expression<L> &l, const Expression<R> &r) { return {l.self(), r.self()}; }

template <int Length, int Time> struct Quantity { double value; };
template <int L1, int T1, int L2, int T2>
Quantity<L1 + L2, T1 + T2> operator*(Quantity<L1, T1> a, Quantity<L2, T2> b) { return {a.value * b.value}; }
template <int L1, int T1, int L2, int T2>
Quantity<L1 - L2, T1 - T2> operator/(Quantity<L1, T1>, Quantity<L2, T2>);
template <int A, int B, int C, int D>
Quantity<A - C, B - D> operator/(Quantity<A, B> a, Quantity<C, D> b) { return {a.value / b.value}; }
template <int L, int T> void print(Quantity<L, T> q) { std::printf("%g m^%d s^%d\n", q.value, L, T); }

int main() {
    Vec<3> a(1, 2, 3), b(10, 20, 30);
    Vec<3> c = a + b * (a + a) + Vec<3>(0.5, 0.5);
    std::printf("%g %g %g %zu\n", c[0], c[1], c[2], sizeof(a + b));
    Quantity<1, 0> distance{100};
    Quantity<0, 1> time{8};
    print(distance / time / time);
    print(distance * distance / time);
    print(time / time);
}
