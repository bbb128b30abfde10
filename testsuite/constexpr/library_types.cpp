// The library's containers, algorithms and wrappers in constant evaluation.
#include <algorithm>
#include <array>
#include <bit>
#include <cstdio>
#include <memory>
#include <numeric>
#include <optional>
#include <span>
#include <string_view>
#include <tuple>
#include <variant>
#include <vector>

constexpr std::array<int, 20> sorted() {
    std::array<int, 20> a{};
    for (int i = 0; i < 20; ++i) a[i] = i * 7 % 20;
    std::sort(a.begin(), a.end());
    std::reverse(a.begin(), a.end());
    return a;
}
constexpr int grown(int n) {
    std::vector<std::vector<int>> rows;
    for (int i = 0; i < n; ++i) rows.emplace_back(i, i);
    auto copy = rows;
    copy.erase(copy.begin() + 2);
    int sum = 0;
    for (auto& row : copy) sum += std::accumulate(row.begin(), row.end(), 0);
    return sum;
}
constexpr int allocated() {
    std::allocator<int> allocator;
    int* p = allocator.allocate(3);
    std::construct_at(p + 2, 9);
    int n = p[2];
    std::destroy_at(p + 2);
    allocator.deallocate(p, 3);
    return n;
}
constexpr int wrapped() {
    std::optional<int> maybe;
    int n = maybe.value_or(1);
    maybe = 20;
    std::variant<char, int> either = 'a';
    either = 300;
    auto [x, y] = std::make_tuple(4000, 50000L);
    return n + *maybe + std::visit([](auto v) { return int(v); }, either) + x + y;
}

constexpr std::string_view text = "constant text";
static_assert(text.size() == 13 && text.find("text") == 9 && text.substr(0, 5) == "const" && text < "d" && text.find(' ') == 8);
static_assert(std::gcd(12, 18) == 6 && std::popcount(255u) == 8 && std::max({1, 5, 3}) == 5 && std::clamp(9, 0, 4) == 4);

constexpr auto table = sorted();
constexpr std::optional<int> nothing;
static_assert(std::span(table).subspan(2).front() == 17 && !nothing);

int main() {
    constexpr int results[] = {table.front(), table.back(), grown(6), allocated(), wrapped()};
    for (int result : results) std::printf("%d\n", result);
}
