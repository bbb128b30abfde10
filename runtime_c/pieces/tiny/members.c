/* Member pointers for C compilers that pass no struct by value. These pieces replace those of the same names. */

//: member_object <stddef.h>
/* The object to hand to m->fn. vbase has the offsets of the virtual bases, if there are any. */
static void *member_object(const volatile void *object, const ptrdiff_t *vbase, const member_pointer *m) {
    return (char *)object + (vbase && m->index ? vbase[m->index] : 0) + m->delta;
}

//: member_address member_thunk <stddef.h>
typedef void *(*member_thunk)(void *object);

/* The address of the data member that m points to. */
static void *member_address(const volatile void *object, const ptrdiff_t *vbase, const member_pointer *m) {
    member_thunk thunk = (member_thunk)m->fn;
    return thunk(member_object(object, vbase, m));
}

//: member_equal <stdbool.h>
/* Null member pointers are equal, whatever conversions have done to their other fields. */
static bool member_equal(const member_pointer *a, const member_pointer *b) {
    return a->fn == b->fn && (!a->fn || (a->delta == b->delta && a->index == b->index));
}
