/* Type information: typeid, dynamic_cast and the matching of handlers. */
#include <stdbool.h>
#include <stddef.h>
#include <string.h>

//: cxx_type cxx_base cxx_other cxx_void cxx_nullptr cxx_function cxx_pointer <stdbool.h> <stddef.h>
/* Describes a type. There is one for each, so equal types have equal addresses. */
typedef struct cxx_type {
    const char *name;
    const struct cxx_base *bases; /* all base subobjects of a class; the last row is empty */
    enum { cxx_other, cxx_void, cxx_nullptr, cxx_function, cxx_pointer } kind;
    unsigned quals;                /* of target: 1 for const, 2 for volatile */
    const struct cxx_type *target; /* what a pointer points to; a function type without its noexcept */
    const struct cxx_type *owner;  /* the class of a member pointer */
} cxx_type;

typedef struct cxx_base {
    const cxx_type *type;
    size_t vbase;     /* where the vtable has the offset of the virtual base that holds it; 0 for none */
    ptrdiff_t offset; /* from that virtual base, or else from the object */
    bool hidden;      /* no public path leads to it */
} cxx_base;

//: cxx_rtti <stddef.h>
/* Opens a vtable through which the program asks for the dynamic type. */
typedef struct cxx_rtti {
    const cxx_type *type;
    ptrdiff_t to_top; /* from the subobject to the most derived object */
} cxx_rtti;

//: cxx_vtable <string.h>
/* The vtable of an object of any class that has one. */
static const void *cxx_vtable(const volatile void *object) {
    const void *vtable;
    memcpy(&vtable, (const void *)object, sizeof vtable);
    return vtable;
}

//: cxx_base_address <stddef.h>
static char *cxx_base_address(char *object, const cxx_base *base) {
    if (base->vbase)
        object += *(const ptrdiff_t *)((const char *)cxx_vtable(object) + base->vbase);
    return object + base->offset;
}

//: cxx_unique_base <stddef.h>
/* The base of class wanted, if type has exactly one and it is public. */
static const cxx_base *cxx_unique_base(const cxx_type *type, const cxx_type *wanted) {
    const cxx_base *found = NULL;
    for (const cxx_base *base = type->bases; base && base->type; base++) {
        if (base->type != wanted)
            continue;
        if (found)
            return NULL;
        found = base;
    }
    return found && !found->hidden ? found : NULL;
}

//: cxx_most_derived <stddef.h>
static void *cxx_most_derived(const volatile void *object) {
    return object ? (char *)object + ((const cxx_rtti *)cxx_vtable(object))->to_top : NULL;
}

//: cxx_dynamic_cast cxx_find_base <stddef.h>
/* The row that says that part, of class part_type, is a base of object. */
static const cxx_base *cxx_find_base(char *object, const cxx_type *type, const char *part, const cxx_type *part_type) {
    for (const cxx_base *base = type->bases; base && base->type; base++)
        if (base->type == part_type && cxx_base_address(object, base) == part)
            return base;
    return NULL;
}

/* Casts down to the one object of class to that source is a public base of, or else across. */
static void *cxx_dynamic_cast(const volatile void *object, const cxx_type *from, const cxx_type *to) {
    if (!object)
        return NULL;
    const char *source = (const char *)object;
    const cxx_type *type = ((const cxx_rtti *)cxx_vtable(object))->type;
    char *top = cxx_most_derived(object), *result = NULL;
    int derived = 0;
    for (const cxx_base *base = type->bases; base && base->type; base++) {
        if (base->type != to)
            continue;
        const cxx_base *row = cxx_find_base(cxx_base_address(top, base), to, source, from);
        if (row && derived++ == 0 && !row->hidden)
            result = cxx_base_address(top, base);
    }
    if (result && derived == 1)
        return result;
    const cxx_base *own = cxx_find_base(top, type, source, from);
    if (type != from && (!own || own->hidden))
        return NULL;
    if (type == to)
        return top;
    const cxx_base *across = cxx_unique_base(type, to);
    return across ? cxx_base_address(top, across) : NULL;
}

//: cxx_catches cxx_qualifies <stdbool.h> <stddef.h> <string.h>
/* Whether the pointer type from becomes to by adding qualifiers, or by dropping noexcept. */
static bool cxx_qualifies(const cxx_type *from, const cxx_type *to) {
    if (from->owner == to->owner && from->target->kind == cxx_function && from->target->target == to->target)
        return true;
    for (bool all_const = true; from != to; from = from->target, to = to->target) {
        if (from->kind != cxx_pointer || to->kind != cxx_pointer || from->owner != to->owner)
            return false;
        if ((from->quals & ~to->quals) || (from->quals != to->quals && !all_const))
            return false;
        all_const = all_const && (to->quals & 1);
    }
    return true;
}

/* Whether a handler takes the exception at *object. If so, *object becomes the address of what the handler
   receives or, for a pointer, that pointer itself. */
static bool cxx_catches(const cxx_type *handler, const cxx_type *thrown, void **object) {
    static const struct { void (*fn)(void); int delta; unsigned index; } null_member = {NULL, 0, 0};
    void *address = *object;
    if (handler->kind == cxx_pointer) {
        if (thrown->kind == cxx_nullptr) {
            *object = handler->owner ? (void *)&null_member : NULL;
            return true;
        }
        if (thrown->kind != cxx_pointer || thrown->owner != handler->owner)
            return false;
        if (!thrown->owner)
            memcpy(&address, *object, sizeof address);
        if (cxx_qualifies(thrown, handler)) {
            *object = address;
            return true;
        }
        if (thrown->owner || (thrown->quals & ~handler->quals) || thrown->target->kind == cxx_function)
            return false;
        handler = handler->target;
        thrown = handler->kind == cxx_void ? handler : thrown->target;
    }
    if (handler != thrown) {
        const cxx_base *base = cxx_unique_base(thrown, handler);
        if (!base)
            return false;
        address = address ? cxx_base_address(address, base) : NULL;
    }
    *object = address;
    return true;
}
