// Checks __VA_ARGS__ and __VA_OPT__ through logging, argument counting and a for-each macro.
#include <cstdio>

#define LOG(format, ...) std::printf("log: " format "\n" __VA_OPT__(,) __VA_ARGS__)
#define NTH(a, b, c, d, e, n, ...) n
#define COUNT(...) NTH(__VA_ARGS__ __VA_OPT__(,) 5, 4, 3, 2, 1, 0)
#define GLUE_(a, b) a##b
#define GLUE(a, b) GLUE_(a, b)
#define EACH_1(m, x) m(x)
#define EACH_2(m, x, ...) m(x) EACH_1(m, __VA_ARGS__)
#define EACH_3(m, x, ...) m(x) EACH_2(m, __VA_ARGS__)
#define EACH(m, ...) GLUE(EACH_, COUNT(__VA_ARGS__))(m, __VA_ARGS__)
#define DUMP(x) std::printf("%s = %d\n", #x, x);
#define TEXT(...) #__VA_ARGS__
#define DECLARE(name, ...) int name[3] __VA_OPT__(= {__VA_ARGS__})
#define HAS_ARGUMENTS(...) (0 __VA_OPT__(+1))
#define SUFFIXED(name, ...) name##__VA_OPT__(_long)
#define NOTHING
#define SWAP(a, b)       \
    do {                 \
        auto held = (a); \
        (a) = (b);       \
        (b) = held;      \
    } while (0)

DECLARE(zeros);
DECLARE(primes, 2, 3, 5);

static int add(int a, int b) { return a + b; }

int main() {
    LOG("plain");
    LOG("%d and %s", 1, "two");
    std::printf("%d %d %d %d\n", COUNT(), COUNT(a), COUNT((a, b), c), COUNT(a, , c, d));
    EACH(DUMP, zeros[1], primes[2], add(1, 2))
    std::puts(TEXT(one,two ,  three));
    std::printf("%d %d %d\n", HAS_ARGUMENTS(), HAS_ARGUMENTS(NOTHING), HAS_ARGUMENTS(,));
    int form = 1, form_long = 2;
    if (form < form_long)
        SWAP(form, form_long);
    else
        LOG("wrong");
    LOG("%d %d", SUFFIXED(form), SUFFIXED(form, yes));
}
