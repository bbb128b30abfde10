// Checks #if arithmetic in intmax_t, defined, unknown names, short circuits and skipped groups.
#include <climits>
#include <cstdint>
#include <cstdio>

#define ZERO 0
#define SQUARE(x) ((x) * (x))

int main() {
#if 2147483647 + 1 > 0 && (1 << 40) > UINT_MAX
    std::puts("wide arithmetic");
#endif
#if 0u - 1 > 0xffffffff
    std::puts("unsigned wins");
#endif
#if (1 ? 0 : 0u) - 1 > 0 && -7 / 2 == -3 && -7 % 2 == -1 && (-8 >> 1) == -4
    std::puts("conditional takes the common type");
#endif
#if defined ZERO && defined(SQUARE) && !defined MISSING && !ZERO && !MISSING
    std::puts("defined");
#endif
#if ZERO && 1 / ZERO
    std::puts("wrong");
#elif 1 || 1 / 0
    std::puts("short circuit");
#elif 1 / 0
    std::puts("wrong");
#endif
#if true and not false and (6 bitand 3) == 2 and 'A' == 65 and '\n' == 012
    std::puts("words and characters");
#endif
#if SQUARE(1 + 2) == 0b1001 && 1'000 == 0x3E8LL
    std::puts("literals");
#endif
#if 0
#  nonsense directive
#  error never seen
#  if broken (
#  else
    std::puts("wrong");
#  endif
#else
    std::puts("skipped group");
#endif
#if INT_MAX == 2147483647 && SIZE_MAX > UINT32_MAX && CHAR_BIT == 8 && INT64_MIN < 0
    std::puts("limits");
#endif
#if __has_include(<stdio.h>) && !__has_include("no_such_header.h")
    std::puts("has_include");
#endif
#if defined(__has_cpp_attribute) && __has_cpp_attribute(nodiscard) && !__has_cpp_attribute(no_such)
    std::puts("has_cpp_attribute");
#endif
#
}
