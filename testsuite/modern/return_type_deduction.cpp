// Checks auto, auto&, auto&& and decltype(auto) returns in recursion, members and templates.
#include <cstdio>
#include <type_traits>
#include <utility>

static int cells[3] = {1, 2, 3};

auto declared_first();
auto declared_first() { return 2.5f; }
auto copy(int i) { return cells[i]; }
auto &alias(int i) { return cells[i]; }
const auto *address(int i) { return &cells[i]; }
decltype(auto) element(int i) { return cells[i]; }
decltype(auto) computed(int i) { return cells[i] + 0; }
auto nothing(int &n) { n++; }
auto triangle(int n) { if (n == 0) return 0L; return n + triangle(n - 1); }
auto pick() { return copy; }
auto hidden(int n) { struct Secret { int value; int twice() const { return 2 * value; } }; return Secret{n}; }

template <class F, class... A> decltype(auto) relay(F f, A &&...a) { return f(std::forward<A>(a)...); }
template <class T> auto &&pass(T &&x) { return std::forward<T>(x); }
template <int N> auto widen() { if constexpr (N > 4) return 1L << 40; else return char('a' + N); }

struct Box {
    int n = 4;
    auto get() const { return n; }
    auto &self() { return *this; }
    decltype(auto) member() const { return n; }
    decltype(auto) reference() const { return (n); }
    operator auto() const { return n * 0.5; }
};

#define IS(e, T) std::printf("%d", std::is_same_v<decltype(e), T>)

int main() {
    alias(0) = 10;
    element(1) = 20;
    relay(alias, 2) = 30;
    relay(nothing, cells[2]);
    std::printf("%d %d %d %g\n", pick()(0), *address(1), relay(computed, 2), declared_first());
    std::printf("%ld %d %c %ld\n", triangle(10), hidden(4).twice(), widen<2>(), widen<5>());
    Box box;
    IS(copy(0), int), IS(computed(0), int), IS(pass(1), int &&), IS(pass(box), Box &);
    IS(box.member(), int), IS(box.reference(), const int &), IS(nothing(box.n), void);
    box.self().n++;
    std::printf(" %d %g\n", box.get(), box + 0);
}
