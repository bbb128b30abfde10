/* Member pointers and pure virtual calls. Each line that starts with two slashes and a colon begins a piece. */
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>

//: member_pointer
typedef struct member_pointer {
    void (*fn)(void); /* thunk from the object to the member; NULL in a null member pointer */
    int delta;        /* added to the object's address before fn is called */
    unsigned index;   /* virtual base to enter first; 0 for none */
} member_pointer;

//: member_object <stddef.h>
/* The object to hand to m.fn. vbase has the offsets of the virtual bases, if there are any. */
static void *member_object(const volatile void *object, const ptrdiff_t *vbase, member_pointer m) {
    return (char *)object + (vbase && m.index ? vbase[m.index] : 0) + m.delta;
}

//: member_address <stddef.h>
/* The address of the data member that m points to. */
static void *member_address(const volatile void *object, const ptrdiff_t *vbase, member_pointer m) {
    return ((void *(*)(void *))m.fn)(member_object(object, vbase, m));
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
