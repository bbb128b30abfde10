// A header with an include guard.
#ifndef X_MACROS_GUARDED_H
#define X_MACROS_GUARDED_H
#include "x_macros_once.h"
inline Operands sample() { return {17, 3}; }
const int header_line = __LINE__;
#endif
