// What the system's headers expect of the compiler. It is read before the first of them.
#ifndef _GNU_SOURCE
#define _GNU_SOURCE 1
#endif
#define _GCC_LIMITS_H_
#define __gnuc_va_list __builtin_va_list
#define __USER_LABEL_PREFIX__
#define __NO_CTYPE 1
