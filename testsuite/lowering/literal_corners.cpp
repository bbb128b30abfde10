// Literals and constants that C spells differently or not at all.
#include <cstdio>
#include <cstring>
#include <climits>
#include <limits>
constexpr long long big = -9223372036854775807LL - 1;
constexpr double third = 1.0 / 3; constexpr float f3 = 1.0f / 3; constexpr long double l3 = 1.0L / 3;
constexpr double inf = std::numeric_limits<double>::infinity(), tiny = std::numeric_limits<double>::denorm_min(), nz = -0.0;
enum Flags : unsigned { High = 1u << 31, All = ~0u }; enum { Sign = 1 << 31, Neg = -1 << 2 };
enum class B : bool { No, Yes }; enum Ch : char { X = 'x' };
template <auto V> auto get() { return V; }
int main() {
    printf("%lld %.17g %.9g %.21Lg %g %g %g\n", big, third, f3, l3, inf, tiny, nz);
    printf("%u %u %d %d %d %d\n", High, All, Sign, Neg, High > 1, (int)B::Yes + X);
    printf("%d %d %d %d %d %d\n", 'ab', '\377', '\e', L'é', u'ß', U'😀');
    printf("%s|%s|%zu %zu %zu\n", "é\u00e9\x41" "B", (const char*)u8"ü", sizeof u"a😀", sizeof(L"x" "y"), sizeof("a\0b"));
    printf("%d %d %u %d %d\n", get<-5>(), -get<-5>(), get<4000000000u>(), get<'\''>(), get<INT_MIN>());
    printf("%g %g %a %llu %zu\n", 1'000.5, 1e1'0, 0x1.8p1, 18446744073709551615ull, sizeof(2147483648));
    char c = 200; unsigned char uc = -1; short sh = 70000; bool b = 0.5; printf("%d %d %d %d\n", c, uc, sh, b);
    wchar_t w[] = L"a\x1234" L"b"; char16_t s16[4] = u"hi"; unsigned char us[] = "us"; char8_t c8[] = u8"e"; printf("%d %d %d %d\n", (int)w[2], s16[3], us[1], c8[0]);
    printf("%s %d\n", __func__, "abc"[1]);
    printf("%d %d\n", 1 << 31, -1 << 3);
}
