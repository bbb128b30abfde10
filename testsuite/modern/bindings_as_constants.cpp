// Checks structured bindings of static objects in constant expressions, and of an array that is never copied.
#include <cstdio>

struct Pinned {
    int n;
    Pinned(int n) : n(n) {}
    Pinned(const Pinned &) = delete;
};

constexpr struct {
    int low = 1, high = 2;
} range;
auto &[low, high] = range;
static_assert(&low == &range.low && high == 2);

int main() {
    static int table[2] = {5, 6};
    auto &[first, second] = table;
    static_assert(&second == &table[1]);
    using Two = Pinned[2];
    auto [a, b] = Two{3, 4};
    std::printf("%d %d %d %d\n", low, first, a.n, b.n);
}
