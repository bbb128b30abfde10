/* The two operations from which std::atomic is built, on an unsigned integer of 1, 2, 4 or 8 bytes. */
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

//: CXX_LOAD CXX_REPLACE <stdbool.h>
/* Sequentially consistent access to an integer that is not declared _Atomic. */
#if defined __ATOMIC_SEQ_CST
#define CXX_LOAD(T, p) __atomic_load_n((const T *)(p), __ATOMIC_SEQ_CST)
#define CXX_REPLACE(T, p, old, with) \
    __atomic_compare_exchange_n((T *)(p), &(T){(T)(old)}, (T)(with), false, __ATOMIC_SEQ_CST, __ATOMIC_SEQ_CST)
#elif __STDC_VERSION__ >= 201112L && !defined __STDC_NO_ATOMICS__
#include <stdatomic.h>
#define CXX_LOAD(T, p) atomic_load((_Atomic T *)(p))
#define CXX_REPLACE(T, p, old, with) atomic_compare_exchange_strong((_Atomic T *)(p), &(T){(T)(old)}, (T)(with))
#elif defined CXX_UNINTERRUPTED
#define CXX_LOAD(T, p) (*(const T *)(p))
#define CXX_REPLACE(T, p, old, with) (*(T *)(p) == (T)(old) && (*(T *)(p) = (T)(with), true))
#else
#error "not supported: std::atomic with a C compiler that has no atomic operations"
#endif

//: cxx_atomic_load <stddef.h> <stdint.h>
static unsigned long long cxx_atomic_load(const volatile void *p, size_t size) {
    if (size == 1) return CXX_LOAD(uint8_t, p);
    if (size == 2) return CXX_LOAD(uint16_t, p);
    if (size == 4) return CXX_LOAD(uint32_t, p);
    return CXX_LOAD(uint64_t, p);
}

//: cxx_atomic_replace <stdbool.h> <stddef.h> <stdint.h>
/* Stores with, if the integer still holds old. */
static bool cxx_atomic_replace(volatile void *p, size_t size, unsigned long long old, unsigned long long with) {
    if (size == 1) return CXX_REPLACE(uint8_t, p, old, with);
    if (size == 2) return CXX_REPLACE(uint16_t, p, old, with);
    if (size == 4) return CXX_REPLACE(uint32_t, p, old, with);
    return CXX_REPLACE(uint64_t, p, old, with);
}
