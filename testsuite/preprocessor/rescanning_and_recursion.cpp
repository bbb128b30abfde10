// Checks rescanning: self-reference stops, names without arguments stay, and tokens never merge by accident.
#include <cstdio>

#define STR(...) #__VA_ARGS__
#define SHOW(...) std::puts(STR(__VA_ARGS__))

static int level = 10;
static int twice(int n) { return n + n + 1000; }
static int ping = 1, pong = 2;

#define level (level + 1)
#define twice(n) (2 * (n))
#define ping (pong * 10)
#define pong (ping * 100)
#define APPLY(f, x) f(x)
#define ALIAS twice
#define NOTHING()
#define DEFER(m) m NOTHING()
#define EXPAND(...) __VA_ARGS__
#define ANSWER() 42
#define MINUS -
#define NEGATE(x) -x
#define OPEN (
#define COMMA ,
#define FIRST(a, ...) a
#define FIRST_OF(list) FIRST(list)
#define PARENTHESIZED (x)

int main() {
    std::printf("%d %d %d\n", level, ping, pong);
    std::printf("%d %d %d\n", twice(4), (twice)(4), twice(twice(3)));
    std::printf("%d %d\n", APPLY(twice, 5), ALIAS(6));
    std::printf("%d\n", twice
                (7));
    int (*pointer)(int) = twice;
    std::printf("%d\n", pointer(1));
    SHOW(DEFER(ANSWER)());
    SHOW(EXPAND(DEFER(ANSWER)()));
    SHOW(EXPAND(EXPAND(level)));
    std::printf("%d\n", twice OPEN 2));
    int x = 5;
    int a = -MINUS x, b = NEGATE(-x);
    std::printf("%d %d %d\n", a, b, x);
    std::printf("%d %d\n", FIRST_OF(8 COMMA 9), PARENTHESIZED);
#undef level
    std::printf("%d level\n", level);
}
