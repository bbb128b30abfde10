// The functions of the C library that g++ evaluates at compile time.
#include <cassert>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <cstring>

constexpr double pi = std::acos(-1.0);
constexpr double table[] = {4 * std::atan(1),  std::sqrt(2),     std::pow(2, 10), std::pow(3.0, 34), std::exp(1.0),
                            std::log(10.0),    std::log10(1000), std::log2(8.0),  std::sin(pi),      std::cos(1e6),
                            std::floor(-2.5),  std::round(2.5),  std::fabs(-1.5), std::fmod(7.5, 2), std::hypot(3, 4)};
constexpr float root = std::sqrt(2.0f);
constexpr long double precise = std::acos(-1.0L);

constexpr int half(int n) {
    assert(n % 2 == 0);
    return n / 2;
}

static_assert(std::strlen("four") == 4 && std::strcmp("a", "b") < 0 && std::abs(-3) == 3 && half(8) == 4);
static_assert(std::isnan(NAN) && std::isinf(-INFINITY) && !std::isfinite(HUGE_VAL) && std::signbit(-0.0));

int main() {
    std::printf("%a %a %La\n", pi, root, precise);
    for (double x : table) std::printf("%a\n", x);
}
