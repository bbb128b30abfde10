// Checks that a generic lambda captures a constant that it binds to a reference.
#include <cstdio>
#include <algorithm>
__attribute__((noinline)) void other() {
    volatile int j[64];
    for (auto &x : j)
        x = 77;
}
int main() {
    const int floor = 10;
    auto at_least = [&](const auto &x) -> const int & { return std::max(x, floor); };
    int v = 3;
    const int &r = at_least(v);
    other();
    printf("%d\n", r);
}
