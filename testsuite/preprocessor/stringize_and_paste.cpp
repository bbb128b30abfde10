// Checks the # and ## operators: spacing, escapes, empty arguments and the order of expansion.
#include <cstdio>

#define STR(x) #x
#define XSTR(x) STR(x)
#define CAT(a, b) a##b
#define XCAT(a, b) CAT(a, b)
#define CAT3(a, b, c) a##b##c
#define MAJOR 3
#define MINOR 14
#define EMPTY
#define HASHES # ## #
#define FIELD(type, name) \
    type name##_;         \
    type name() const { return name##_; }

struct Point {
    FIELD(int, x)
    FIELD(long, y)
};

int main() {
    std::puts(STR(  spaces   collapse /* with comments */ to   one  ));
    std::puts(STR("quoted \"text\"\n" '\\' '"'));
    std::puts(STR(a+b - c));
    std::puts(STR(f(1, 2)));
    std::puts(STR(over
                  two lines));
    std::printf("[%s] [%s] [%s]\n", STR(), STR(EMPTY), XSTR(EMPTY));
    std::puts(STR(MAJOR) " " XSTR(MAJOR) " " XSTR(MAJOR.MINOR));
    std::puts(XSTR(CAT(MAJOR, MINOR)) " " XSTR(XCAT(MAJOR, MINOR)));
    std::puts(XSTR(a HASHES b));
    std::printf("%d %d %d %d\n", CAT3(1, 2, 3), CAT3(, 4, 5), CAT3(6, , 7), CAT3(, , 8));
    int n = 1;
    n CAT(<<, =) 4;
    CAT(+, +) n;
    std::printf("%d %g %d\n", n, CAT(1e, 3), CAT(0x, 1f));
    std::printf("%zu %zu\n", sizeof CAT(L, "ab"), sizeof CAT(1, LL));
    Point p{4, 5};
    Point *q = &p;
    std::printf("%d %ld\n", q CAT(-, >) x(), p.y());
}
