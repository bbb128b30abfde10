// Which overload of a <cmath> function a call takes, and that the classifying functions return bool.
#include <cmath>
#include <cstdio>

const char *type(int) { return "int"; }
const char *type(long) { return "long"; }
const char *type(bool) { return "bool"; }
const char *type(float) { return "float"; }
const char *type(double) { return "double"; }
const char *type(long double) { return "long double"; }

int main(int argc, char **) {
    std::printf("%s, %s, %s\n", type(std::sqrt(2)), type(std::sqrt(2.0f)), type(::sqrt(2.0f)));
    std::printf("%s, %s, %s\n", type(std::pow(2.0f, 2)), type(std::pow(2.0f, 2.0f)), type(std::pow(2, 2.0L)));
    std::printf("%s, %s, %s\n", type(std::abs(-1)), type(std::abs(-1L)), type(std::abs(-1.5f)));
    std::printf("%s, %s\n", type(std::lround(2.5f)), type(std::isnan(argc)));
    std::printf("%.9f %.9f %g\n", std::sqrt(argc + 1), std::sqrt(argc + 1.0f), std::hypot(2, 3, 6));
    double infinite = -HUGE_VAL * argc;
    std::printf("%d %d %d %d\n", std::isinf(infinite), std::signbit(infinite), std::isnan(NAN), std::isless(argc, 2.5));
    std::printf("%d %.15f %g\n", std::fpclassify(0.0f) == FP_ZERO, M_PI, std::lerp(1.0, 3.0, 0.25));
}
