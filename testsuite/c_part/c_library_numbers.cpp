// Checks cmath's overloads and the macros and types of cstdint, cinttypes, cfloat, cstddef, ctime and cassert.
#include <cassert>
#include <cfloat>
#include <cinttypes>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <ctime>
#include <cwchar>

struct Record { char tag; std::int32_t id; double weight; std::uint8_t tail[3]; };

static std::uint64_t hash(const char *text) {
    std::uint64_t h = UINT64_C(14695981039346656037);
    while (*text) h = (h ^ static_cast<std::uint8_t>(*text++)) * 1099511628211u;
    return h;
}

int main() {
    double two = 2;
    std::printf("%zu %zu %zu %zu\n", sizeof std::sqrt(2.f), sizeof std::sqrt(2), sizeof std::sqrt(2.L), sizeof std::pow(2.f, 2));
    std::printf("%.6f %.6f %g %g\n", std::sqrt(two), std::atan2(1, 1) * 4, std::pow(2, 10), std::abs(-2.5));
    std::printf("%g %g %ld %g\n", std::floor(-two / 3), std::fmod(7.5, two), std::lround(2.5), std::hypot(3, 4));
    std::printf("%d %d %d %d\n", std::isnan(NAN), std::isinf(-HUGE_VAL), std::isfinite(two), std::signbit(-two));
    int exponent;
    double fraction = std::frexp(48.0, &exponent);
    std::printf("%g %d %g %d %.5f\n", fraction, exponent, DBL_EPSILON, FLT_DIG, M_PI);
    std::printf("%" PRIx64 " %" PRId32 " %zu\n", hash("unplus"), INT32_MIN, sizeof(std::intptr_t));
    std::printf("%zu %zu %zu\n", offsetof(Record, weight), offsetof(Record, tail), alignof(std::max_align_t));
    static_assert(offsetof(Record, id) == 4, "id follows the padding");
    std::time_t when = 86400 * 365;
    const std::tm *parts = std::gmtime(&when);
    char text[32];
    std::strftime(text, sizeof text, "%Y-%m-%d", parts);
    std::printf("%s %d %zu\n", text, parts->tm_wday, std::wcslen(L"wide"));
    int evaluated = 0;
    assert(++evaluated == 1 && "runs");
#define NDEBUG
#include <cassert>
    assert(++evaluated == 100);
    std::printf("%d\n", evaluated);
}
