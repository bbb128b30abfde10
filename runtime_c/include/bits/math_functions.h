// The functions of <math.h> that come in families of one shape. The including header defines the four macros.

__UNARY(acos) __UNARY(acosh) __UNARY(asin) __UNARY(asinh) __UNARY(atan) __UNARY(atanh) __UNARY(cbrt) __UNARY(ceil)
__UNARY(cos) __UNARY(cosh) __UNARY(erf) __UNARY(erfc) __UNARY(exp) __UNARY(exp2) __UNARY(expm1) __UNARY(fabs)
__UNARY(floor) __UNARY(lgamma) __UNARY(log) __UNARY(log10) __UNARY(log1p) __UNARY(log2) __UNARY(logb) __UNARY(nearbyint)
__UNARY(rint) __UNARY(round) __UNARY(sin) __UNARY(sinh) __UNARY(sqrt) __UNARY(tan) __UNARY(tanh) __UNARY(tgamma)
__UNARY(trunc)

__BINARY(atan2) __BINARY(copysign) __BINARY(fdim) __BINARY(fmax) __BINARY(fmin) __BINARY(fmod) __BINARY(hypot)
__BINARY(nextafter) __BINARY(pow) __BINARY(remainder)

__TO_INTEGER(int, ilogb) __TO_INTEGER(long, lrint) __TO_INTEGER(long, lround) __TO_INTEGER(long long, llrint)
__TO_INTEGER(long long, llround)

__WITH_OPERAND(frexp, int*) __WITH_OPERAND(ldexp, int) __WITH_OPERAND(scalbn, int) __WITH_OPERAND(scalbln, long)
__WITH_OPERAND(nexttoward, long double)

#undef __UNARY
#undef __BINARY
#undef __TO_INTEGER
#undef __WITH_OPERAND
