// Checks that a fold in parentheses can be a condition.
#include <cstdio>
template <class... Ts> int test(Ts... v) {
    if ((v && ...)) return 1;
    if constexpr (((sizeof(Ts) == 4) || ...)) return 2;
    return 0;
}
template <class... Ts> int count(Ts... v) {
    int n = 0;
    while (((n < v) && ...))
        ++n;
    return n;
}
int main() { std::printf("%d %d %d\n", test(1, 2), test(1, 0), count(5, 3)); }
