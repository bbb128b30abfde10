// Conversions, wrapping, bit-fields and floating-point rounding give at compile time what they give at run time.
#include <cstdio>

enum class Level : unsigned char { low = 1, high = 200 };

struct Flags {
    int small : 3;
    unsigned wide : 5;
    int : 2;
    bool on : 1;
};

constexpr Flags flags(int n) {
    Flags f{};
    f.small = n;
    f.wide = 30;
    f.wide += n;
    f.small += 1;
    f.on = n;
    return f;
}

constexpr unsigned hash(const char* s) {
    unsigned h = 2166136261u;
    for (; *s; ++s) h = (h ^ static_cast<unsigned char>(*s)) * 16777619u;
    return h;
}

constexpr int narrow() {
    signed char c = 127;
    c += 1;
    unsigned short s = 1;
    s -= 2;
    short m = 1000;
    m *= 1000;
    int i = 7;
    i *= 1.5;
    i <<= 2LL;
    return c + s + m + i;
}

template <class T> constexpr T harmonic(int n) {
    T sum = 0;
    for (T i = 1; i <= n; ++i) sum += 1 / i;
    return sum;
}

static_assert(-7 / 2 == -3 && -7 % 2 == -1 && (-8 >> 1) == -4 && (1 << 31) < 0);
static_assert(0u - 1 == 4294967295u && -1L < 0u && !(-1 < sizeof(int) * 1ULL));
static_assert(static_cast<int>(-2.9) == -2 && static_cast<unsigned long long>(1.5e19) == 15000000000000000000ULL);
static_assert(0.1f != 0.1 && 0.1 != 0.1L && 0.1 + 0.2 != 0.3 && float(16777217) == 16777216.0f);
static_assert(static_cast<Level>(456) == Level::high && Level::low < Level::high);

int main() {
    constexpr Flags f = flags(3);
    std::printf("%d %d %d\n", f.small, f.wide, f.on);
    constexpr unsigned h = hash("unplus\xff");
    constexpr int n = narrow();
    std::printf("%u %d\n", h, n);
    static constexpr float single = harmonic<float>(500);
    static constexpr double twice = harmonic<double>(500);
    static constexpr long double extended = harmonic<long double>(500);
    std::printf("%a %a %La\n", single, twice, extended);
    static constexpr long double tiny = 0x1p-16440L / 3;
    static constexpr double zero = -0.0 * 5, from_unsigned = 18446744073709551615ULL;
    std::printf("%La %g %a\n", tiny, zero, from_unsigned);
}
