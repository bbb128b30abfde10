/* Member pointers for C compilers that pass no struct by value. These pieces replace those of the same names. */

//: member_address <stddef.h>
/* Where m leads: to a data member, or to the object for m->fn. vbase has the offsets of the virtual bases, if any. */
static void *member_address(const volatile void *object, const ptrdiff_t *vbase, const member_pointer *m) {
    return (char *)object + (vbase && m->index ? vbase[m->index] : 0) + m->delta;
}

//: member_equal <stdbool.h>
/* Null member pointers are equal, whatever conversions have done to their other fields. */
static bool member_equal(const member_pointer *a, const member_pointer *b) {
    return a->fn == b->fn && (!a->fn || (a->delta == b->delta && a->index == b->index));
}
