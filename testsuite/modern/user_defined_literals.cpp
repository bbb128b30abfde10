// Checks cooked, raw, template, character and string literal operators, in namespaces and in concatenation.
#include <cstddef>
#include <cstdio>

namespace units {
struct Length { long double metres; Length operator-() const { return {-metres}; } };
constexpr Length operator+(Length a, Length b) { return {a.metres + b.metres}; }
inline namespace literals {
constexpr Length operator""_km(long double x) { return {x * 1000}; }
constexpr Length operator""_km(unsigned long long x) { return {x * 1000.0L + 1}; }
constexpr Length operator"" _m(unsigned long long x) { return {x * 1.0L}; }
}
}

const char *operator""_raw(const char *digits) { return digits; }
template <char... C> constexpr int operator""_ternary() {
    int n = 0;
    ((n = n * 3 + (C - '0')), ...);
    return n;
}
constexpr char operator""_upper(char c) { return char(c - 32); }
std::size_t operator""_length(const char *, std::size_t n) { return n; }
std::size_t operator""_length(const char16_t *, std::size_t n) { return 100 + n; }
constexpr unsigned operator""_hash(const char *s, std::size_t n) { return n ? s[0] + 31 * operator""_hash(s + 1, n - 1) : 0; }

static const char *command(unsigned hash) {
    switch (hash) {
    case "go"_hash: return "going";
    case "stop"_hash: return "stopping";
    }
    return "unknown";
}

int main() {
    using namespace units::literals;
    std::printf("%Lg %Lg %Lg\n", (1.5_km + 20_m).metres, (2_km).metres, (-0x10_m + 1'000_m).metres);
    std::printf("%s %s %s\n", 0x1F_raw, 1.50e3_raw, 123456789012345678901234567890_raw);
    std::printf("%d %c\n", 2101_ternary, 'q'_upper);
    std::printf("%zu %zu %zu %zu\n", "a\0b"_length, "one" "two"_length, R"(\n)"_length, u"ab"_length);
    std::printf("%s %s\n", command("st" "op"_hash), command(0));
}
