/* Member pointers and pure virtual calls. Each line that starts with two slashes and a colon begins a piece. */
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>

//: member_pointer
typedef struct member_pointer {
    void (*fn)(void); /* thunk to a member function, or member_is_data; NULL in a null member pointer */
    int delta;        /* added to the address of the object, or of the virtual base */
    unsigned index;   /* virtual base to enter first; 0 for none */
} member_pointer;

//: member_is_data
/* Never called: it tells a pointer to a data member from a null one. */
static void member_is_data(void) {}

//: member_address <stddef.h>
/* Where m leads: to a data member, or to the object for m.fn. vbase has the offsets of the virtual bases, if any. */
static void *member_address(const volatile void *object, const ptrdiff_t *vbase, member_pointer m) {
    return (char *)object + (vbase && m.index ? vbase[m.index] : 0) + m.delta;
}

//: member_equal <stdbool.h>
/* Null member pointers are equal, whatever conversions have done to their other fields. */
static bool member_equal(member_pointer a, member_pointer b) {
    return a.fn == b.fn && (!a.fn || (a.delta == b.delta && a.index == b.index));
}

//: cxx_pure_virtual <stdio.h> <stdlib.h>
/* Stands in the slot of a pure virtual function. */
static void cxx_pure_virtual(void) {
    fputs("pure virtual method called\n", stderr);
    abort();
}
