// A narrow unsigned bit-field is promoted to int, but not once it has been cast or chosen by "?:".
#include <cstdio>
#define SIGNED(x) std::printf("%d ", (x) - 8 > 0 ? 0 : 1)
struct Bits {
    unsigned a : 3, b : 3;
    unsigned long wide : 3;
    long negative : 3;
    unsigned long long large : 40;
} s;
int main(int argc, char **) {
    SIGNED(s.a); SIGNED(s.a = 1); SIGNED(++s.a); SIGNED(s.a += 1); SIGNED(+s.a); SIGNED(s.wide);
    SIGNED((unsigned)s.a); SIGNED(static_cast<unsigned long>(s.wide)); SIGNED(unsigned(s.a = 2)); SIGNED(unsigned{s.a});
    SIGNED(argc ? s.a : s.b); SIGNED(argc ? s.wide : s.wide); SIGNED(argc ? s.a : 1u); SIGNED(argc ? s.a : Bits().a);
    std::printf("%llu ", 1 - (s.large = 3));
    std::printf("%llu ", 1 - ++s.large);
    std::printf("%llu ", 1 - s.large--);
    std::printf("%llu\n", 1 - ((void)argc, s.large));
    s.negative = s.wide = 1;
    std::printf("%lu %ld\n", (unsigned long)s.wide << 40, (long)s.negative << 40);
}
