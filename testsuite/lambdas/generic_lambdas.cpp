// Checks auto parameters, template heads, packs, recursion through self and overload sets of lambdas.
#include <cstdio>
#include <type_traits>
#include <utility>

template <class... F> struct Overloaded : F... { using F::operator()...; };
template <class... F> Overloaded(F...) -> Overloaded<F...>;

template <class... T> auto delay(T... values) { return [values...](auto f) { return f(values...); }; }
template <class... T> auto doubled(T... values) { return [... twice = values * 2] { return (twice + ...); }; }
template <class... T> void each(T... values) { ([&] { std::printf("%zu:%d ", sizeof(T), int(values)); }(), ...); }

int main() {
    auto calls = [](auto) { static int n = 0; return ++n; };
    calls(1);
    calls(2);
    std::printf("%d %d\n", calls(3), calls('c'));

    auto category = [](auto &&x) { return std::is_lvalue_reference_v<decltype(x)> ? "lvalue" : "rvalue"; };
    auto same = [](auto &x) -> decltype(auto) { return (x); };
    int n = 1, array[3] = {};
    same(n) = 5;
    std::printf("%s %s %d\n", category(n), category(1), n);

    auto length = []<class T, int N>(T (&)[N]) { return N * sizeof(T); };
    auto shifted = [n]<int By>() { return n << By; };
    std::printf("%zu %d\n", length(array), shifted.operator()<3>());
    []<std::size_t... I>(std::index_sequence<I...>) { (std::printf("%zu ", I), ...); }(std::make_index_sequence<3>());

    auto gcd = [](auto self, int a, int b) -> int { return b ? self(self, b, a % b) : a; };
    std::printf("%d\n", gcd(gcd, 84, 36));

    Overloaded print{
        [n](int x) { std::printf("int %d\n", x + n); },
        [](const char *s) { std::printf("text %s\n", s); },
        [](auto x) requires std::is_floating_point_v<decltype(x)> { std::printf("real %g\n", double(x)); }};
    delay(1, "two", 3.5f)([&](auto... x) { (print(x), ...); });
    each('a', 2L);
    std::printf("%g\n", doubled(1, 2.25)());
}
