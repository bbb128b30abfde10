// Checks that a braced list does not convert to nullopt_t.
#include <cstdio>
#include <optional>
struct Point {
    int x = 1, y = 2;
};
int main() {
    std::optional<int> n = 3;
    n = {};
    std::optional<Point> p;
    p = {4, 5};
    std::printf("%d %d\n", n.has_value(), p->y);
}
