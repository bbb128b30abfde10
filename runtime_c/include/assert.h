// The assert macro [assertions.assert]. Each inclusion defines it anew, according to NDEBUG.
#include <bits/assert.h>

#undef assert
#ifdef NDEBUG
#define assert(...) ((void)0)
#else
#define assert(...) ::assert(static_cast<bool>(__VA_ARGS__))
#endif
