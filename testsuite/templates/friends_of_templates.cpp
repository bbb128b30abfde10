// Checks hidden friends from a base template, befriended parameters, single instantiations and whole templates.
#include <cstdio>

template <class T> struct Ordered {
    friend bool operator>(const T &a, const T &b) { return b < a; }
    friend T larger(const T &a, const T &b) { return a > b ? a : b; }
};

template <class T> class Number : Ordered<Number<T>> {
    T n;
    template <class U> friend class Number;
    template <class U> friend U peek(const Number<U> &);
public:
    Number(T v) : n(v) {}
    friend bool operator<(const Number &a, const Number &b) { return a.n < b.n; }
    friend Number operator+(Number a, Number b) { static int calls; return T(a.n + b.n + 100 * calls++); }
    template <class U> bool same(const Number<U> &o) const { return n == o.n; }
};
template <class U> U peek(const Number<U> &x) { return x.n; }

template <class Holder> class Key { friend Holder; Key() {} };
class Door {
    int opened = 0;
public:
    int open(Key<struct Janitor>) { return ++opened; }
};
struct Janitor { int work(Door &d) { return d.open({}); } };

template <class T> struct Reader { template <class S> static int read(const S &s) { return s.secret; } };
class Safe {
    int secret = 42;
    friend struct Reader<int>;
    template <class T> friend int scaled(const Safe &s, T by) { return int(s.secret * by); }
};

int main() {
    Number<int> a = 1;
    Number<double> x = 2.5;
    std::printf("%d %d %g\n", a > 0, 3 > x, peek(larger(x, 4)));
    std::printf("%d\n", peek(a + 2));
    std::printf("%d %g %d\n", peek(2 + a), peek(x + 1), a.same(Number<long>(1)));
    Door door;
    std::printf("%d %d %d\n", Janitor().work(door), Reader<int>::read(Safe()), scaled(Safe(), 0.5));
}
