/* diamond.cpp in C, for LP64. */
#include <stddef.h>
#include <stdio.h>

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

/* ---- struct Top ---- */

typedef struct Top Top;

typedef struct Top__vtable {
    const char *(*name)(const Top *this);
} Top__vtable;

struct Top {
    const Top__vtable *vptr;
    int i;
};

static const char *Top__name(const Top *this) {
    (void)this;
    return "Top";
}

static const Top__vtable Top__vtbl = {.name = Top__name};

static void Top__ctor(Top *this) {
    this->vptr = &Top__vtbl;
    this->i = 1;
}

/* ---- struct Left : virtual Top ---- */

enum { Left__vbase_Top = 1 };

typedef struct Left Left;

typedef struct Left__vtable {
    ptrdiff_t vbase[2];
    const char *(*name)(const Left *this);
} Left__vtable;

/* A subobject: only the complete object knows where the virtual bases are. */
struct Left {
    const Left__vtable *vptr;
    int l;
};

/* The vtables that a Left installs as a base; the complete object chooses them. */
typedef struct Left__vtt {
    const Left__vtable *Left;
    const Top__vtable *Top;
} Left__vtt;

/* The vtable says where a virtual base is. */
static Top *Left__to_Top(const Left *this) {
    return (Top *)((char *)this + this->vptr->vbase[Left__vbase_Top]);
}

static const char *Left__name(const Left *this) {
    (void)this;
    return "Left";
}

static void Left__subobject_ctor(Left *this, const Left__vtt *vtt) {
    this->vptr = vtt->Left;
    Left__to_Top(this)->vptr = vtt->Top;
    this->l = 2;
    printf("building a %s\n", this->vptr->name(this));
}

/* ---- struct Right : virtual Top ---- */

enum { Right__vbase_Top = 1 };

typedef struct Right__vtable {
    ptrdiff_t vbase[2];
} Right__vtable;

/* A subobject: only the complete object knows where the virtual bases are. */
typedef struct Right {
    const Right__vtable *vptr;
    int r;
} Right;

/* The vtables that a Right installs as a base; the complete object chooses them. */
typedef struct Right__vtt {
    const Right__vtable *Right;
    const Top__vtable *Top;
} Right__vtt;

/* The vtable says where a virtual base is. */
static Top *Right__to_Top(const Right *this) {
    return (Top *)((char *)this + this->vptr->vbase[Right__vbase_Top]);
}

static void Right__subobject_ctor(Right *this, const Right__vtt *vtt) {
    this->vptr = vtt->Right;
    Right__to_Top(this)->vptr = vtt->Top;
    this->r = 3;
}

/* ---- struct Bottom : Left, Right ---- */

/* A subobject: only the complete object knows where the virtual bases are. */
typedef struct Bottom {
    Left Left__base; /* primary base: its vptr serves this class too */
    union { /* what follows Right starts in its tail padding */
        Right Right__base;
        struct {
            char Right__data[12];
            int b;
        };
    };
} Bottom;

typedef struct Bottom__complete {
    Bottom sub;
    Top Top__base; /* virtual base */
} Bottom__complete;
_Static_assert(sizeof(Bottom__complete) == 48, "has its size in C++");

enum { Bottom__Right_at = offsetof(Bottom, Right__base), Bottom__Top_at = offsetof(Bottom__complete, Top__base) };

static const char *Bottom__name(const Bottom *this) {
    (void)this;
    return "Bottom";
}

/* Converts a pointer to a member of Right into one to a member of Bottom. */
static member_pointer Right__member_to_Bottom(member_pointer m) {
    if (m.index == 0) m.delta += Bottom__Right_at;
    return m;
}

/* Thunks: from the base that the call came through to the overrider. */
static const char *Left__name__via_Top__in_Bottom(const Top *this) {
    return Left__name((const Left *)((const char *)this - Bottom__Top_at));
}

static const char *Bottom__name__via_Left(const Left *this) {
    return Bottom__name((const Bottom *)this);
}

static const char *Bottom__name__via_Top(const Top *this) {
    return Bottom__name((const Bottom *)((const char *)this - Bottom__Top_at));
}

/* Construction vtables: Left's functions, with Bottom's offsets. */
static const Left__vtable Left__ctor_vtbl__Bottom = {.vbase[Left__vbase_Top] = Bottom__Top_at, .name = Left__name};
static const Top__vtable Top__in_Left__ctor_vtbl__Bottom = {.name = Left__name__via_Top__in_Bottom};
static const Left__vtt Left__vtt__Bottom = {&Left__ctor_vtbl__Bottom, &Top__in_Left__ctor_vtbl__Bottom};

/* Construction vtables: Right's functions, with Bottom's offsets. */
static const Right__vtable Right__ctor_vtbl__Bottom = {.vbase[Right__vbase_Top] = Bottom__Top_at - Bottom__Right_at};
static const Top__vtable Top__in_Right__ctor_vtbl__Bottom = {.name = Top__name};
static const Right__vtt Right__vtt__Bottom = {&Right__ctor_vtbl__Bottom, &Top__in_Right__ctor_vtbl__Bottom};

/* Vtables of a finished Bottom. */
static const Left__vtable Bottom__vtbl = {.vbase[Left__vbase_Top] = Bottom__Top_at, .name = Bottom__name__via_Left};
static const Top__vtable Top__in_Bottom__vtbl = {.name = Bottom__name__via_Top};
static const Right__vtable Right__in_Bottom__vtbl = {.vbase[Right__vbase_Top] = Bottom__Top_at - Bottom__Right_at};

static void Bottom__ctor(Bottom__complete *this) {
    Top__ctor(&this->Top__base);
    Left__subobject_ctor(&this->sub.Left__base, &Left__vtt__Bottom);
    Right__subobject_ctor(&this->sub.Right__base, &Right__vtt__Bottom);
    this->sub.Left__base.vptr = &Bottom__vtbl;
    this->Top__base.vptr = &Top__in_Bottom__vtbl;
    this->sub.Right__base.vptr = &Right__in_Bottom__vtbl;
    this->sub.b = 4;
}

int main(void) {
    Bottom__complete x;
    Bottom__ctor(&x);
    Top *top = &x.Top__base;
    // Right is not at offset zero, so this conversion changes delta.
    member_pointer in_right = {.fn = member_is_data, .delta = offsetof(Right, r)};
    member_pointer in_bottom = Right__member_to_Bottom(in_right);
    printf("%s %d %zu\n", top->vptr->name(top), *(int *)member_address(&x.sub, x.sub.Left__base.vptr->vbase, in_bottom),
            sizeof(Bottom__complete));
    return 0;
}
