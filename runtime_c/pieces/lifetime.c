/* Array cookies, the type of the strictest alignment, and the destruction of thread_local objects. */
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

//: cxx_max_align_t
/* The max_align_t of C11. */
typedef struct {
    long long integer;
    long double floating;
} cxx_max_align_t;

//: cxx_set_count <stddef.h> <string.h>
/* new[] keeps the number of elements just before the first, for delete[]. Returns the first element. */
static void *cxx_set_count(void *block, size_t cookie, size_t count) {
    char *first = (char *)block + cookie;
    memcpy(first - sizeof count, &count, sizeof count);
    return first;
}

//: cxx_get_count <stddef.h> <string.h>
static size_t cxx_get_count(const void *first) {
    size_t count;
    memcpy(&count, (const char *)first - sizeof count, sizeof count);
    return count;
}

//: cxx_at_thread_exit cxx_end_thread <stdlib.h>
/* The thread_local objects to destroy, the last built first. They go before any static object. */
typedef struct cxx_farewell {
    struct cxx_farewell *next;
    void (*destroy)(void);
} cxx_farewell;

static _Thread_local cxx_farewell *cxx_farewells;

static void cxx_end_thread(void) {
    while (cxx_farewells) {
        cxx_farewell *first = cxx_farewells;
        void (*destroy)(void) = first->destroy;
        cxx_farewells = first->next;
        free(first);
        destroy();
    }
}

static inline void cxx_at_thread_exit(void (*destroy)(void)) {
    cxx_farewell *first = malloc(sizeof *first);
    if (!first) abort();
    first->next = cxx_farewells;
    first->destroy = destroy;
    cxx_farewells = first;
    atexit(cxx_end_thread);
}
