// Checks when copies are taken, what references see, mixed defaults, and captures of arrays and references.
#include <cstdio>

static int global = 1;

static auto watch(int &target) { return [&target] { return target; }; }
static auto snapshot(int &target) { return [target] { return target; }; }

int main() {
    int a = 1, b = 2;
    auto copies = [=] { return a * 10 + b; };
    auto refers = [&] { return a * 10 + b; };
    auto mostly_copies = [=, &b] { return a * 10 + b++; };
    auto mostly_refers = [&, b] { return a++ * 10 + b; };
    auto live = watch(a);
    auto frozen = snapshot(a);
    a = 3, b = 4;
    std::printf("%d %d %d %d\n", copies(), refers(), live(), frozen());
    std::printf("%d\n", mostly_copies());
    std::printf("%d\n", mostly_refers());
    std::printf("%d %d\n", a, b);

    int grid[2][2] = {{1, 2}, {3, 4}};
    auto whole = [grid] { return grid[1][1] + int(sizeof grid); };
    auto alias = [&grid] { return grid[1][1] + int(sizeof grid); };
    grid[1][1] = 100;
    std::printf("%d %d\n", whole(), alias());

    static int persistent = 5;
    const int constant = 6;
    constexpr double real = 0.5;
    auto needs_none = [] { return global + persistent + constant + real + sizeof a; };
    auto not_copied = [=] { return global + persistent; };
    global = 10, persistent = 50;
    std::printf("%g %d\n", needs_none(), not_copied());
    std::printf("%zu %zu %zu\n", sizeof copies, sizeof whole, sizeof needs_none);
    auto shadowing = [b](int a) { { int b = a; a += b; } return a + b; };
    std::printf("%d\n", shadowing(7));
}
