// Lambdas, structured bindings, packs and defaulted comparisons in constant evaluation.
#include <compare>
#include <cstdio>
#include <utility>

constexpr auto adder(int n) {
    return [n](auto x) { return x + n; };
}
constexpr int counted() {
    int total = 0, steps[3] = {1, 2, 3};
    auto next = [i = 0, steps, &total]() mutable { return total += steps[i++]; };
    steps[1] = 100;
    next();
    auto copy = next;
    next();
    copy();
    constexpr int scale = 10;
    int (*plain)(int) = [](int n) { return n * scale; };
    return plain(total);
}
struct Account {
    int balance;
    constexpr auto viewer() const { return [*this] { return balance; }; }
    constexpr int deposit(int n) { return [&] { return balance += n; }(); }
};
constexpr int factorial(int n) {
    auto go = [](auto self, int k) -> int { return k ? k * self(self, k - 1) : 1; };
    return go(go, n);
}
constexpr int unpack() {
    int numbers[] = {1, 2};
    auto [a, b] = numbers;
    auto& [c, d] = numbers;
    auto [e, f] = std::pair(3, 4);
    c = 5;
    return a + b + c + d + e * f + numbers[0];
}
template <class... Ts> constexpr int digits(Ts... values) {
    int n = 0;
    ((n = n * 10 + values), ...);
    return n;
}
struct Base { int id; auto operator<=>(const Base&) const = default; };
struct Record : Base { double scores[2]; auto operator<=>(const Record&) const = default; };
struct Root { int n; constexpr Root(int n) : n(n) {} };
struct Leaf : Root { using Root::Root; int twice = 2 * n; };
constexpr long double operator""_km(long double x) { return x * 1000; }

static_assert(adder(2)(3) == 5 && adder(1)(0.5) == 1.5 && Account{7}.viewer()() == 7 && Account{1}.deposit(2) == 3);
static_assert(Record{{1}, {2, 3}} < Record{{1}, {2, 4}} && Record{} == Record{} && Leaf(4).twice == 8 && 1.5_km == 1500);

int main() {
    constexpr int results[] = {counted(), factorial(5), unpack(), digits(1, 2, 3)};
    for (int result : results) std::printf("%d\n", result);
}
