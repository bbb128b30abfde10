// What C's <math.h> declares, without the overloads of C++.
#pragma once

#pragma unplus c_header "math.h"
#define HUGE_VAL (__builtin_huge_val())
#define HUGE_VALF (__builtin_huge_valf())
#define HUGE_VALL (__builtin_huge_vall())
#define INFINITY (__builtin_inff())
#define NAN (__builtin_nanf(""))
#define FP_NAN 0
#define FP_INFINITE 1
#define FP_ZERO 2
#define FP_SUBNORMAL 3
#define FP_NORMAL 4
#define FP_ILOGB0 (-2147483647 - 1)
#define FP_ILOGBNAN (-2147483647 - 1)
#define MATH_ERRNO 1
#define MATH_ERREXCEPT 2
#define math_errhandling 3

typedef float float_t;
typedef double double_t;

#define __UNARY(name) double name(double); float name##f(float); long double name##l(long double);
#define __BINARY(name) \
    double name(double, double); float name##f(float, float); long double name##l(long double, long double);
#define __TO_INTEGER(R, name) R name(double), name##f(float), name##l(long double);
#define __WITH_OPERAND(name, T) double name(double, T); float name##f(float, T); long double name##l(long double, T);

extern "C" {
#include <bits/math_functions.h>

double modf(double, double*), remquo(double, double, int*), fma(double, double, double), nan(const char*);
float modff(float, float*), remquof(float, float, int*), fmaf(float, float, float), nanf(const char*);
long double modfl(long double, long double*), remquol(long double, long double, int*),
    fmal(long double, long double, long double), nanl(const char*);
}
#pragma unplus end

// Beyond ISO C, so the C has their values and not their names.
#define M_E 2.718281828459045
#define M_LOG2E 1.4426950408889634
#define M_LOG10E 0.4342944819032518
#define M_LN2 0.6931471805599453
#define M_LN10 2.302585092994046
#define M_PI 3.141592653589793
#define M_PI_2 1.5707963267948966
#define M_PI_4 0.7853981633974483
#define M_1_PI 0.3183098861837907
#define M_2_PI 0.6366197723675814
#define M_2_SQRTPI 1.1283791670955126
#define M_SQRT2 1.4142135623730951
#define M_SQRT1_2 0.7071067811865476
#define M_PIl 3.14159265358979323846L
#define MAXFLOAT __FLT_MAX__
