// Mathematics, with the overloads of <cmath> in the global namespace [support.c.headers.other].
#pragma once
#include <cmath>

using std::abs, std::acos, std::acosh, std::asin, std::asinh, std::atan, std::atanh, std::cbrt, std::ceil, std::cos,
    std::cosh, std::erf, std::erfc, std::exp, std::exp2, std::expm1, std::fabs, std::floor, std::lgamma, std::log,
    std::log10, std::log1p, std::log2, std::logb, std::nearbyint, std::rint, std::round, std::sin, std::sinh, std::sqrt,
    std::tan, std::tanh, std::tgamma, std::trunc, std::atan2, std::copysign, std::fdim, std::fmax, std::fmin, std::fmod,
    std::hypot, std::nextafter, std::pow, std::remainder, std::ilogb, std::lrint, std::lround, std::llrint,
    std::llround, std::frexp, std::ldexp, std::scalbn, std::scalbln, std::nexttoward, std::modf, std::remquo, std::fma,
    std::fpclassify, std::isfinite, std::isinf, std::isnan, std::isnormal, std::signbit, std::isgreater,
    std::isgreaterequal, std::isless, std::islessequal, std::islessgreater, std::isunordered;
#if __cplusplus >= 202002L
using std::lerp;
#endif
