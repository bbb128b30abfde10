/* member_pointers.cpp in C, for LP64. */

// A member pointer is {fn, delta, index}: enter virtual base `index`, add `delta`, call `fn`.
// ISO C++ forbids the conversions across a virtual base that are shown here.
// g++: refuses conversions of member pointers across a virtual base

#include <stddef.h>
#include <stdio.h>
#include <string.h>

_Static_assert(sizeof(int) == 4 && sizeof(long) == 8 && sizeof(void *) == 8, "translated for LP64");

/* ---- Runtime ---- */

typedef struct member_pointer {
    void (*fn)(void); /* thunk to a member function, or member_is_data; NULL in a null member pointer */
    int delta;        /* added to the address of the object, or of the virtual base */
    unsigned index;   /* virtual base to enter first; 0 for none */
} member_pointer;

/* Never called: it tells a pointer to a data member from a null one. */
static void member_is_data(void) {}

/* Where m leads: to a data member, or to the object for m.fn. vbase has the offsets of the virtual bases, if any. */
static void *member_address(const volatile void *object, const ptrdiff_t *vbase, member_pointer m) {
    return (char *)object + (vbase && m.index ? vbase[m.index] : 0) + m.delta;
}

/* ---- struct Named ---- */

typedef struct Named {
    const char *name;
} Named;

static void Named__ctor(Named *this) {
    this->name = "counter";
}

/* ---- struct Counter ---- */

typedef struct Counter {
    int count;
} Counter;

static void Counter__bump(Counter *this) {
    this->count++;
}

/* Thunk for &Counter::bump. */
static void Counter__bump__member(void *this) {
    Counter__bump(this);
}

static void Counter__ctor(Counter *this) {
    this->count = 0;
}

/* ---- struct Device : Named, Counter ---- */

typedef struct Device {
    Named Named__base;
    Counter Counter__base;
} Device;

enum { Device__Counter_at = offsetof(Device, Counter__base) };

/* Converts a pointer to a member of Counter into one to a member of Device. */
static member_pointer Counter__member_to_Device(member_pointer m) {
    m.delta += Device__Counter_at;
    return m;
}

static void Device__ctor(Device *this) {
    Named__ctor(&this->Named__base);
    Counter__ctor(&this->Counter__base);
}

/* ---- struct Printer : virtual Device ---- */

enum { Printer__vbase_Device = 1 };

typedef struct Printer__vtable {
    ptrdiff_t vbase[2];
} Printer__vtable;

/* A subobject: only the complete object knows where the virtual bases are. */
typedef struct Printer {
    const Printer__vtable *vptr;
    int pages;
} Printer;

typedef struct Printer__complete {
    Printer sub;
    Device Device__base; /* virtual base */
} Printer__complete;
_Static_assert(sizeof(Printer__complete) == 32, "has its size in C++");

enum { Printer__Device_at = offsetof(Printer__complete, Device__base) };

/* The vtables that a Printer installs as a base; the complete object chooses them. */
typedef struct Printer__vtt {
    const Printer__vtable *Printer;
} Printer__vtt;

/* Converts a pointer to a member of Device into one to a member of Printer. */
static member_pointer Device__member_to_Printer(member_pointer m) {
    m.index = Printer__vbase_Device;
    return m;
}

/* Vtables of a finished Printer. */
static const Printer__vtable Printer__vtbl = {.vbase[Printer__vbase_Device] = Printer__Device_at};

static void Printer__ctor(Printer__complete *this) {
    Device__ctor(&this->Device__base);
    this->sub.vptr = &Printer__vtbl;
    this->sub.pages = 0;
}

static void Printer__subobject_ctor(Printer *this, const Printer__vtt *vtt) {
    this->vptr = vtt->Printer;
    this->pages = 0;
}

/* ---- struct Copier : Printer ---- */

/* A subobject: only the complete object knows where the virtual bases are. */
typedef struct Copier {
    Printer Printer__base; /* primary base: its vptr serves this class too */
    long trays[4];
} Copier;

typedef struct Copier__complete {
    Copier sub;
    Device Device__base; /* virtual base */
} Copier__complete;
_Static_assert(sizeof(Copier__complete) == 64, "has its size in C++");

enum { Copier__Device_at = offsetof(Copier__complete, Device__base) };

/* Construction vtables: Printer's functions, with Copier's offsets. */
static const Printer__vtable Printer__ctor_vtbl__Copier = {.vbase[Printer__vbase_Device] = Copier__Device_at};
static const Printer__vtt Printer__vtt__Copier = {&Printer__ctor_vtbl__Copier};

/* Vtables of a finished Copier. */
static const Printer__vtable Copier__vtbl = {.vbase[Printer__vbase_Device] = Copier__Device_at};

static void Copier__ctor(Copier__complete *this) {
    Device__ctor(&this->Device__base);
    Printer__subobject_ctor(&this->sub.Printer__base, &Printer__vtt__Copier);
    this->sub.Printer__base.vptr = &Copier__vtbl;
    memset(this->sub.trays, 0, sizeof(this->sub.trays));
}

/* Calls through a void (Printer::*)(). */
static void Printer__call_member(Printer *this, member_pointer m) {
    void (*fn)(void *) = (void (*)(void *))m.fn;
    void *object = member_address(this, this->vptr->vbase, m);
    fn(object);
}

int main(void) {
    member_pointer in_counter = {.fn = member_is_data, .delta = offsetof(Counter, count)};
    // Counter follows Named inside Device, so delta grows.
    member_pointer in_device = Counter__member_to_Device(in_counter);
    // Device has no fixed place inside Printer, so index says which virtual base to enter.
    member_pointer in_printer = Device__member_to_Printer(in_device);
    member_pointer bump = {
        .fn = (void (*)(void))Counter__bump__member,
        .delta = Device__Counter_at,
        .index = Printer__vbase_Device,
    };

    // The same pointers work although Device is farther away in a Copier.
    Printer__complete printer;
    Printer__ctor(&printer);
    Copier__complete copier;
    Copier__ctor(&copier);
    *(int *)member_address(&printer.sub, printer.sub.vptr->vbase, in_printer) = 10;
    *(int *)member_address(&copier.sub.Printer__base, copier.sub.Printer__base.vptr->vbase, in_printer) = 20;
    Printer__call_member(&copier.sub.Printer__base, bump);
    printf("%d %d\n", printer.Device__base.Counter__base.count, copier.Device__base.Counter__base.count);
    return 0;
}
