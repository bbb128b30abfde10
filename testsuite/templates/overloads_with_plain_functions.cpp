// Checks how templates compete with plain functions, with conversions, and with each other's packs.
#include <cstdio>

struct Base {};
struct Derived : Base {};

const char *f(int) { return "plain"; }
const char *f(const Base &) { return "base"; }
template <class T> const char *f(const T &) { return "template"; }

template <class T> const char *g(T &) { return "lvalue"; }
template <class T> const char *g(const T &) { return "const"; }
template <class T> const char *g(T &&) { return "forwarding"; }

template <class... T> const char *h(T...) { return "pack"; }
template <class A, class... T> const char *h(A, T...) { return "head and pack"; }
template <class A> const char *h(A) { return "one"; }
template <class A> const char *h(A, A) { return "two alike"; }

template <int N> const char *k() { return "value"; }
template <class T> const char *k() { return "type"; }
template <template <class> class C> const char *k() { return "template"; }

template <class T> struct Box {
    template <class U> const char *operator*(U) const { return "member"; }
};
template <class T> const char *operator*(const Box<T> &, const Box<T> *) { return "free"; }

template <int N> struct Priority : Priority<N - 1> {};
template <> struct Priority<0> {};
template <class T> auto best(T x, Priority<2>) -> decltype(*x, "") { return ""; }
template <class T> const char *best(T, Priority<1>) { return "second choice"; }
template <class T> const char *best(T, Priority<0>) { return "last resort"; }

int main() {
    int n = 0;
    const int fixed = 0;
    std::printf("%s %s %s %s %s\n", f(1), f('c'), f<>(1), f(Base()), f(Derived()));
    std::printf("%s %s %s\n", g(n), g(fixed), g(1));
    std::printf("%s, %s, %s, %s\n", h(), h(1), h(1, 2), h(1, 'c'));
    std::printf("%s %s %s %s\n", k<1>(), k<int()>(), k<Box>(), Box<int>() * 1);
    std::printf("[%s] [%s]\n", best(&n, Priority<5>()), best(n, Priority<5>()));
}
