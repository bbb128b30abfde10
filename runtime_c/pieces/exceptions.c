/* Exceptions. A throw sets cxx_throwing and returns; callers test the flag and go to their cleanups. */
#include <setjmp.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

//: cxx_throwing <stdbool.h>
/* Whether an exception is looking for its handler. A function that returns with this set has no result. */
static bool cxx_throwing;

#if defined __GNUC__ && !defined __clang__
/* gcc cannot always see that such a result is never used. */
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#pragma GCC diagnostic ignored "-Wnonnull"
#pragma GCC diagnostic ignored "-Wformat-overflow"
#endif

//: CXX_RARE
/* Keeps the code of a throw out of its function's usual path. */
#ifdef __GNUC__
#define CXX_RARE __attribute__((cold, noinline))
#else
#define CXX_RARE
#endif

//: cxx_thrown <stddef.h>
/* What a throw knows about its operand's type. */
typedef struct cxx_thrown {
    const char *name;
    const cxx_type *type;
    void (*destroy)(void *object);
} cxx_thrown;

//: cxx_exception <stddef.h>
typedef struct cxx_exception {
    const cxx_thrown *thrown;
    size_t owners;
    void *block; /* what is to be freed */
    max_align_t object[];
} cxx_exception;

//: cxx_active
/* An entry of a stack of exceptions. */
typedef struct cxx_active {
    struct cxx_active *next;
    cxx_exception *exception;
    void *caught; /* what the handler's variable is initialized from */
} cxx_active;

//: cxx_in_flight
static cxx_active *cxx_in_flight; /* thrown, and not yet caught */

//: cxx_handled
static cxx_active *cxx_handled; /* caught by a handler that has not ended */

//: cxx_reserve <stdlib.h>
static void *cxx_reserve(size_t size) {
    void *p = malloc(size);
    if (!p) abort();
    return p;
}

//: cxx_new_exception <stddef.h>
/* Room for an exception object. */
CXX_RARE static void *cxx_new_exception(size_t size) {
    cxx_exception *e = cxx_reserve(sizeof *e + size);
    e->block = e;
    return (char *)e + offsetof(cxx_exception, object);
}

//: cxx_exception_of <stddef.h>
static cxx_exception *cxx_exception_of(void *object) {
    return (cxx_exception *)((char *)object - offsetof(cxx_exception, object));
}

//: cxx_new_aligned_exception <stddef.h> <stdint.h>
/* The same for an object that needs more alignment than malloc gives. */
CXX_RARE static void *cxx_new_aligned_exception(size_t size, size_t align) {
    char *block = cxx_reserve(sizeof(cxx_exception) + align + size), *object = block + offsetof(cxx_exception, object);
    object += -(uintptr_t)object & (align - 1);
    cxx_exception_of(object)->block = block;
    return object;
}

//: cxx_discard <stdlib.h>
/* Gives the room back when the object's constructor throws. */
static void cxx_discard(void *object) {
    free(cxx_exception_of(object)->block);
}

//: cxx_push <stddef.h>
static void cxx_push(cxx_active **stack, cxx_exception *e) {
    cxx_active *top = cxx_reserve(sizeof *top);
    top->next = *stack;
    top->exception = e;
    top->caught = NULL;
    *stack = top;
    e->owners++;
}

//: cxx_throw <stdbool.h>
CXX_RARE static void cxx_throw(void *object, const cxx_thrown *thrown) {
    cxx_exception *e = cxx_exception_of(object);
    e->thrown = thrown;
    e->owners = 0;
    cxx_push(&cxx_in_flight, e);
    cxx_throwing = true;
}

//: cxx_throw_copy <string.h>
CXX_RARE static void cxx_throw_copy(const void *value, size_t size, const cxx_thrown *thrown) {
    cxx_throw(memcpy(cxx_new_exception(size), value, size), thrown);
}

//: cxx_rethrow <stdbool.h>
/* Throws the exception being handled again; false if there is none. */
static bool cxx_rethrow(void) {
    if (!cxx_handled) return false;
    cxx_push(&cxx_in_flight, cxx_handled->exception);
    cxx_throwing = true;
    return true;
}

//: cxx_catch_all <stdbool.h>
/* Begins to handle the exception in flight, if there is one. */
static bool cxx_catch_all(void) {
    if (!cxx_throwing) return false;
    cxx_active *top = cxx_in_flight;
    cxx_in_flight = top->next;
    top->next = cxx_handled;
    cxx_handled = top;
    cxx_throwing = false;
    return true;
}

//: cxx_matches <stdbool.h>
static bool cxx_matches(cxx_active *active, const cxx_type *handler) {
    void *object = active->exception->object;
    if (!cxx_catches(handler, active->exception->thrown->type, &object)) return false;
    active->caught = object;
    return true;
}

//: cxx_catch <stdbool.h>
/* Begins to handle the exception in flight, if there is one and a handler of this type takes it. */
static bool cxx_catch(const cxx_type *handler) {
    return cxx_throwing && cxx_matches(cxx_in_flight, handler) && cxx_catch_all();
}

//: cxx_caught
static void *cxx_caught(void) {
    return cxx_handled->caught;
}

//: cxx_handled_as <stddef.h>
static void *cxx_handled_as(const cxx_type *type) {
    return cxx_handled && cxx_matches(cxx_handled, type) ? cxx_handled->caught : NULL;
}

//: cxx_current <stddef.h>
static void *cxx_current(void) {
    return cxx_handled ? cxx_handled->exception : NULL;
}

//: cxx_retain
static void *cxx_retain(void *exception) {
    if (exception) ((cxx_exception *)exception)->owners++;
    return exception;
}

//: cxx_release <stdlib.h>
static void cxx_release(void *exception) {
    cxx_exception *e = exception;
    if (!e || --e->owners > 0) return;
    if (e->thrown->destroy) e->thrown->destroy(e->object);
    free(e->block);
}

#if defined __GNUC__ && __GNUC__ >= 12 && !defined __clang__
#pragma GCC diagnostic ignored "-Wuse-after-free" /* gcc cannot follow the count of owners */
#endif

//: cxx_handle
static void cxx_handle(void *exception) {
    cxx_push(&cxx_handled, exception);
}

//: cxx_end_catch <stdlib.h>
static void cxx_end_catch(void) {
    cxx_active *top = cxx_handled;
    cxx_exception *e = top->exception;
    cxx_handled = top->next;
    free(top);
    cxx_release(e);
}

//: cxx_uncaught
static int cxx_uncaught(void) {
    int count = 0;
    for (const cxx_active *a = cxx_in_flight; a; a = a->next) count++;
    return count;
}

//: cxx_suspend <stdbool.h>
/* A destructor may run during unwinding. It sets the flag aside, so that its own tests see its own exceptions. */
static bool cxx_suspend(void) {
    bool unwinding = cxx_throwing;
    cxx_throwing = false;
    return unwinding;
}

//: cxx_resume <stdbool.h>
/* Puts the flag back; true if a second exception is leaving the destructor. */
static bool cxx_resume(bool unwinding) {
    bool both = unwinding && cxx_throwing;
    cxx_throwing |= unwinding;
    return both;
}

//: cxx_c_caller <setjmp.h>
/* While a C function runs, where it was called. NULL while the program's own code runs. */
static jmp_buf *cxx_c_caller;

//: cxx_enter_callback <setjmp.h> <stddef.h>
/* Begins a function that C may call. The result is NULL if it was the program that called it. */
static jmp_buf *cxx_enter_callback(void) {
    jmp_buf *caller = cxx_c_caller;
    cxx_c_caller = NULL;
    return caller;
}

//: cxx_leave_callback <setjmp.h>
/* Ends such a function. C would not test the flag, so an exception jumps over it. */
static void cxx_leave_callback(jmp_buf *caller) {
    if (caller && cxx_throwing) longjmp(*caller, 1);
    cxx_c_caller = caller;
}

//: cxx_abort <stdio.h> <stdlib.h>
static _Noreturn void cxx_abort(const char *what) {
    if (cxx_handled)
        fprintf(stderr, "terminate called after throwing an instance of '%s'\n", cxx_handled->exception->thrown->name);
    else
        fputs("terminate called without an active exception\n", stderr);
    if (what) fprintf(stderr, "  what():  %s\n", what);
    abort();
}

//: cxx_fail <stdio.h> <stdlib.h>
/* Stands for a throw that nothing can catch. */
static _Noreturn void cxx_fail(const char *type, const char *what) {
    fprintf(stderr, "terminate called after throwing an instance of '%s'\n  what():  %s\n", type, what);
    abort();
}
