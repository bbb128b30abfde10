// Checks constraints on members, special members and partial specializations, and abbreviated templates.
#include <concepts>
#include <cstdio>
#include <type_traits>

template <class T> struct Optional {
    union { T value; };
    Optional(T v) : value(v) {}
    ~Optional() requires std::is_trivially_destructible_v<T> = default;
    ~Optional() { value.~T(); }
    const char *kind() const { return "any"; }
    const char *kind() const requires std::integral<T> { return "integral"; }
    const char *kind() const requires std::signed_integral<T> { return "signed"; }
    T doubled() const requires std::is_arithmetic_v<T>;
};
template <class T> T Optional<T>::doubled() const requires std::is_arithmetic_v<T> { return value * 2; }

template <class T> struct Format { static constexpr const char *text = "?"; };
template <std::integral T> struct Format<T> { static constexpr const char *text = "d"; };
template <std::integral T> requires(sizeof(T) == 8) struct Format<T> { static constexpr const char *text = "ld"; };
template <std::floating_point T> struct Format<T> { static constexpr const char *text = "g"; };

struct Noisy { ~Noisy() { std::puts("~Noisy"); } };
struct Base {};
struct Derived : Base {};

auto larger(auto a, auto b) { return a > b ? a : b; }
const char *sort(const auto &) { return "anything"; }
const char *sort(const std::derived_from<Base> auto &) { return "a Base"; }
std::integral auto total(std::integral auto... n) { return (n + ...); }
template <class R> R mixed(std::convertible_to<R> auto x) { return R(x); }
void bump(auto &&x) { x++; }

int main() {
    std::printf("%s %s %s\n", Optional(1.5).kind(), Optional(1u).kind(), Optional(1).kind());
    std::printf("%d %d %d\n", Optional(4).doubled(), std::is_trivially_destructible_v<Optional<int>>, std::is_trivially_destructible_v<Optional<Noisy>>);
    { Optional<Noisy> held{Noisy()}; std::puts("held"); }
    std::printf("%s %s %s %s\n", Format<void *>::text, Format<short>::text, Format<long>::text, Format<float>::text);
    std::integral auto n = total(1, 2L, 'a');
    bump(n);
    std::printf("%g %s, %s, %ld %d\n", larger(1, 2.5), sort(1), sort(Derived()), n, mixed<int>(2.9));
}
