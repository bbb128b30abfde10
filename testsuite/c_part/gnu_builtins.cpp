// GCC's built-ins for bits and overflow, at run time and in constant expressions.
#include <climits>
#include <cstdio>
#include <cstring>

static_assert(__builtin_popcount(0xf0f0) == 8 && __builtin_clzll(1) == 63 && __builtin_ctz(48) == 4);

int main() {
    const unsigned long long values[] = {1, 6, 0x80000000, 0x123456789abcdef0, ~0ULL};
    for (unsigned long long x : values) {
        unsigned low = unsigned(x);
        std::printf("%d %d %d %d %d ", __builtin_popcountll(x), __builtin_clzll(x), __builtin_ctzll(x), __builtin_clz(low),
                    __builtin_parity(low));
        std::printf("%d %x %lx\n", __builtin_ffs(int(low)), __builtin_bswap32(low), __builtin_bswap64(x));
    }
    const int edges[] = {INT_MIN, -1, 0, 2, INT_MAX};
    for (int a : edges) {
        for (int b : edges) {
            int sum, difference, product;
            bool added = __builtin_add_overflow(a, b, &sum);
            bool subtracted = __builtin_sub_overflow(a, b, &difference);
            bool multiplied = __builtin_mul_overflow(a, b, &product);
            std::printf("%d%d%d %d %d %d\n", added, subtracted, multiplied, sum, difference, product);
        }
    }
    char text[8];
    __builtin_memcpy(text, "copied", 7);
    if (__builtin_expect(text[0] == 'c', 1)) std::puts(text);
}
