/* What stands in for the C library under -ffreestanding. A piece named cxx_NAME replaces the function NAME. */
#include <stddef.h>

//: cxx_memmove <stddef.h>
static void *cxx_memmove(void *to, const void *from, size_t size) {
    unsigned char *d = to;
    const unsigned char *s = from;
    if (d < s)
        while (size--) *d++ = *s++;
    else
        while (size--) d[size] = s[size];
    return to;
}

//: cxx_memcpy <stddef.h>
static void *cxx_memcpy(void *to, const void *from, size_t size) {
    return cxx_memmove(to, from, size);
}

//: cxx_memset <stddef.h>
static void *cxx_memset(void *to, int byte, size_t size) {
    while (size--) ((unsigned char *)to)[size] = (unsigned char)byte;
    return to;
}

//: cxx_memcmp <stddef.h>
static int cxx_memcmp(const void *first, const void *second, size_t size) {
    const unsigned char *a = first, *b = second;
    for (; size > 0; size--, a++, b++)
        if (*a != *b) return *a - *b;
    return 0;
}

//: cxx_memchr <stddef.h>
static void *cxx_memchr(const void *block, int byte, size_t size) {
    const unsigned char *at = block;
    for (; size > 0; size--, at++)
        if (*at == (unsigned char)byte) return (void *)at;
    return NULL;
}

//: cxx_strlen <stddef.h>
static size_t cxx_strlen(const char *s) {
    size_t length = 0;
    while (s[length]) length++;
    return length;
}

//: cxx_strcmp
static int cxx_strcmp(const char *a, const char *b) {
    while (*a && *a == *b) a++, b++;
    return (unsigned char)*a - (unsigned char)*b;
}

//: cxx_halt
/* There is no system to report to, so the program stops here. */
static _Noreturn void cxx_halt(void) {
    for (;;) {}
}

//: cxx_pool cxx_pool_taken CXX_EXCEPTION_CELLS <stddef.h>
/* Exceptions live here, and not on a heap. Each takes a few cells while it is thrown or handled. */
#ifndef CXX_EXCEPTION_CELLS
#define CXX_EXCEPTION_CELLS 64
#endif
static union {
    void *words[4];
    max_align_t aligned;
} cxx_pool[CXX_EXCEPTION_CELLS];
static unsigned cxx_pool_taken[CXX_EXCEPTION_CELLS]; /* the length of the block that starts at a cell, or 0 */

//: cxx_reserve <stddef.h>
static void *cxx_reserve(size_t size) {
    unsigned cells = (unsigned)((size + sizeof *cxx_pool - 1) / sizeof *cxx_pool), start = 0, end = 0;
    while (end - start < cells) {
        if (end == CXX_EXCEPTION_CELLS) cxx_halt();
        if (cxx_pool_taken[end]) start = end += cxx_pool_taken[end];
        else end++;
    }
    cxx_pool_taken[start] = cells;
    return &cxx_pool[start];
}

//: cxx_unreserve <stddef.h>
static void cxx_unreserve(void *block) {
    cxx_pool_taken[(size_t)((char *)block - (char *)cxx_pool) / sizeof *cxx_pool] = 0;
}

//: cxx_pure_virtual
/* Stands in the slot of a pure virtual function. */
static void cxx_pure_virtual(void) {
    cxx_halt();
}

//: cxx_abort
static _Noreturn void cxx_abort(const char *what) {
    (void)what;
    cxx_halt();
}

//: cxx_fail
/* Stands for a throw that nothing can catch. */
static _Noreturn void cxx_fail(const char *type, const char *what) {
    (void)type, (void)what;
    cxx_halt();
}

//: cxx_atexit cxx_exit_entry cxx_exit_list cxx_destroy_globals
/* The static objects to destroy, the last built first. Each call brings its own entry, which is listed once. */
static struct cxx_exit_entry {
    struct cxx_exit_entry *next;
    void (*destroy)(void);
} *cxx_exit_list;

#define cxx_atexit(function) do { \
        static struct cxx_exit_entry cxx_entry; \
        if (!cxx_entry.destroy) cxx_entry.next = cxx_exit_list, cxx_entry.destroy = function, cxx_exit_list = &cxx_entry; \
    } while (0)

/* For the start-up code to call after main, if the program ever ends. */
void cxx_destroy_globals(void) {
    while (cxx_exit_list) {
        void (*destroy)(void) = cxx_exit_list->destroy;
        cxx_exit_list = cxx_exit_list->next;
        destroy();
    }
}

//: malloc <stddef.h>
void *malloc(size_t size); /* to be supplied, unless the program replaces operator new */

//: aligned_alloc <stddef.h>
void *aligned_alloc(size_t alignment, size_t size);

//: free
void free(void *block);
