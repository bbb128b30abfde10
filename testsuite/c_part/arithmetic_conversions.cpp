// Checks promotions, the usual conversions, literal types and compound assignment on narrow types.
// cflags: -fno-sanitize=shift-base
#include <cstdio>

static const char *type(int) { return "int"; }
static const char *type(unsigned) { return "unsigned"; }
static const char *type(long) { return "long"; }
static const char *type(unsigned long) { return "ulong"; }
static const char *type(long long) { return "llong"; }
static const char *type(unsigned long long) { return "ullong"; }
static const char *type(float) { return "float"; }
static const char *type(double) { return "double"; }
static const char *type(long double) { return "ldouble"; }

int main() {
    unsigned char byte = 200;
    short small = -3;
    std::printf("%s %s %s %s\n", type(byte + byte), type(small * 1u), type(1u + 1L), type(1ul + 1LL));
    std::printf("%s %s %s %s\n", type(1.f + 1LL), type(1.f * 1.), type(1 + 1.L), type(byte << 2L));
    std::printf("%s %s %s %s\n", type(2147483648), type(0x80000000), type(0xffffffffffffffff), type(1ll));
    std::printf("%s %s %s\n", type(+U'a'), type(-true), type(0b10000000000000000000000000000000));
    std::printf("%d %d %d %g %g %g\n", 0b1010, 017, 1'000'000, 0x1.8p1, 1'0.2'5e1, .5f);
    byte += 100;
    small *= 1.5;
    std::printf("%d %d %d %d\n", byte, small, ~byte, static_cast<signed char>(200));
    int n = 7;
    n /= 2.0;
    n += 0.9;
    std::printf("%d %d %d %d\n", n, -7 / 2, -7 % 3, int(-2.9));
    bool flag = 256;
    bool half = 0.5;
    flag += 2;
    std::printf("%d %d %d\n", flag, half, flag + half);
    flag &= 2;
    std::printf("%d %u %lu\n", flag, 0u - 1, static_cast<unsigned long>(small));
    int negative = -5;
    std::printf("%d %d\n", negative << 2, negative >> 1);
    std::printf("%.10f %.10f %d\n", 0.1f, 0.1, 0.1f == 0.1);
    std::printf("%g %Lg %g\n", 1 / 2 * 2.0, 1 / 4.0L, n ? 1 : 2.5);
    std::printf("%d %d %d\n", (1 + 2) * 3, 10 - (4 - 3), 100 / (10 / 5));
    std::printf("%lld %g\n", -9223372036854775807LL - 1, -0.0);
}
