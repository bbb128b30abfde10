// A splice picks the direct base even where the same type is an indirect base too.
// flags: -std=c++26
// g++: it has no reflection, so it runs the twin
#include <cstdio>
#include <meta>

struct Count { int n; };
struct Holder : Count { constexpr int inner() const { return n; } };
struct Both : Count, Holder { int own; };

constexpr auto here = std::meta::access_context::current();
constexpr auto first = std::meta::bases_of(^^Both, here)[0];
constexpr auto second = std::meta::bases_of(^^Both, here)[1];

constexpr int mix() {
    Both both = {{2}, {{5}}, 7};
    Count &count = both.[:first:];
    count.n += 1;
    both.[:^^Both::own:] += 1;
    return 100 * count.n + 10 * both.inner() + both.own;
}
static_assert(mix() == 358);

const char *kind(Count &) { return "lvalue"; }
const char *kind(const Count &) { return "const lvalue"; }
const char *kind(Count &&) { return "xvalue"; }

int main() {
    Both both = {{2}, {{5}}, 7};
    const Both *view = &both;
    std::printf("%d\n", mix());
    std::printf("%s, %s, %s\n", kind(both.[:first:]), kind(view->[:first:]), kind(Both{}.[:first:]));

    constexpr Holder Both::*holder = &[:second:];
    std::printf("%d %d\n", (both.*holder).inner(), &(both.*holder) == &static_cast<Holder &>(both));
}
