// Checks closures as types and values: return types, default construction, decltype, constants and scope guards.
#include <cstdio>
#include <type_traits>
#include <utility>

template <class F> class Finally {
    F action;
public:
    Finally(F f) : action(std::move(f)) {}
    ~Finally() { action(); }
};

template <class> struct Signature;
template <class C, class R, class... A> struct Signature<R (C::*)(A...) const> { static const int arity = sizeof...(A); };
template <class Compare> int best(int a, int b) { return Compare()(a, b) ? a : b; }
template <auto F> int call() { return F(6); }
template <class T> auto maker() { return [] { return sizeof(T); }; }

static const int table_size = [] { int n = 1; while (n < 100) n *= 3; return n; }();
static int announced = [] { return std::puts("before main") >= 0; }();
struct Point { int x, y; };

static int guarded(int n) {
    Finally report([&] { std::printf("left with %d\n", n); });
    if (n > 1) return n++;
    Finally second = [&] { n = -1; };
    return n;
}

int main() {
    auto one = [] { return 1; };
    auto twin = [] { return 1; };
    decltype(one) another;
    another = one;
    std::printf("%d %d %d\n", std::is_same_v<decltype(one), decltype(twin)>, another() + twin(), std::is_empty_v<decltype(one)>);
    auto add = [](int a, long b = 10) { return a + b; };
    auto method = &decltype(add)::operator();
    std::printf("%ld %ld %d\n", add(1), (add.*method)(1, 2), Signature<decltype(method)>::arity);
    std::printf("%d %d\n", best<decltype([](int a, int b) { return a > b; })>(3, 9), call<[](int n) { return n * n; }>());
    constexpr auto square = [](int n) { return n * n; };
    char buffer[square(3)];
    std::printf("%zu %d %d %zu %zu\n", sizeof buffer, table_size, announced, maker<char>()(), maker<long>()());
    Point p = [](int n) -> Point { return {n, -n}; }(4);
    [&]() -> int & { return p.y; }() *= 2;
    std::printf("%d\n", p.y);
    std::printf("%d\n", guarded(2));
    std::printf("%d\n", guarded(1));
}
