// GCC's built-in functions that plain C++ can express. A call of __builtin_NAME calls the member NAME.
#pragma once

namespace __unplus {
struct builtin {
    using u64 = unsigned long long;

    static constexpr int popcountll(u64 x) noexcept {
        int n = 0;
        for (; x; x &= x - 1) ++n;
        return n;
    }
    static constexpr int popcountl(unsigned long x) noexcept { return popcountll(x); }
    static constexpr int popcount(unsigned x) noexcept { return popcountll(x); }
    static constexpr int parityll(u64 x) noexcept { return popcountll(x) & 1; }
    static constexpr int parityl(unsigned long x) noexcept { return parityll(x); }
    static constexpr int parity(unsigned x) noexcept { return parityll(x); }

    static constexpr int bit_width(u64 x) noexcept {
        int width = 0;
        for (int step = 32; step > 0; step /= 2) {
            if (x >> step) {
                x >>= step;
                width += step;
            }
        }
        return width + int(x);
    }
    static constexpr int clzll(u64 x) noexcept { return int(8 * sizeof x) - bit_width(x); }
    static constexpr int clzl(unsigned long x) noexcept { return int(8 * sizeof x) - bit_width(x); }
    static constexpr int clz(unsigned x) noexcept { return int(8 * sizeof x) - bit_width(x); }
    static constexpr int ffsll(long long x) noexcept { return bit_width(u64(x) & -u64(x)); }
    static constexpr int ffsl(long x) noexcept { return ffsll(x); }
    static constexpr int ffs(int x) noexcept { return ffsll(x); }
    static constexpr int ctzll(u64 x) noexcept { return bit_width(x & -x) - 1; }
    static constexpr int ctzl(unsigned long x) noexcept { return ctzll(x); }
    static constexpr int ctz(unsigned x) noexcept { return ctzll(x); }

    static constexpr u64 reversed(u64 x, int bytes) noexcept {
        u64 result = 0;
        for (; bytes > 0; --bytes, x >>= 8) result = result << 8 | (x & 0xff);
        return result;
    }
    static constexpr __UINT16_TYPE__ bswap16(__UINT16_TYPE__ x) noexcept { return reversed(x, 2); }
    static constexpr __UINT32_TYPE__ bswap32(__UINT32_TYPE__ x) noexcept { return reversed(x, 4); }
    static constexpr __UINT64_TYPE__ bswap64(__UINT64_TYPE__ x) noexcept { return reversed(x, 8); }

    // The operands and the result have one type here; GCC also takes mixed ones.
    template <class T> static constexpr bool add_overflow(T a, T b, T *sum) noexcept {
        *sum = T(u64(a) + u64(b));
        return b < T(1) ? *sum > a : *sum < a;
    }
    template <class T> static constexpr bool sub_overflow(T a, T b, T *difference) noexcept {
        *difference = T(u64(a) - u64(b));
        return b < T(1) ? *difference < a : *difference > a;
    }
    template <class T> static constexpr bool mul_overflow(T a, T b, T *product) noexcept {
        *product = T(u64(a) * u64(b));
        if (__is_signed(T) && a == T(-1)) return b != 0 && *product == b;
        return a != 0 && *product / a != b;
    }

    static constexpr void prefetch(const void *, int = 0, int = 3) noexcept {}
};

// These stand in for the C library's functions where no header has declared them.
struct builtin_without_header {
    static constexpr __SIZE_TYPE__ strlen(const char *s) noexcept {
        __SIZE_TYPE__ n = 0;
        while (s[n]) ++n;
        return n;
    }
    static constexpr int strcmp(const char *a, const char *b) noexcept {
        for (; *a && *a == *b; ++a) ++b;
        return (unsigned char)*a - (unsigned char)*b;
    }
};
} // namespace __unplus
