/* construction_vtables.cpp in C, for LP64. */

// While a base is being built, it has its own virtual functions but the complete object's offsets.
// That mixture needs a vtable of its own: a construction vtable.
// layout: itanium

#include <stddef.h>
#include <stdio.h>
#include <string.h>

_Static_assert(sizeof(int) == 4 && sizeof(long) == 8 && sizeof(void *) == 8, "translated for LP64");

/* ---- struct Stream ---- */

typedef struct Stream Stream;

typedef struct Stream__vtable {
    const char *(*kind)(const Stream *this);
} Stream__vtable;

struct Stream {
    const Stream__vtable *vptr;
    int state;
};

static const char *Stream__kind(const Stream *this) {
    (void)this;
    return "Stream";
}

static const Stream__vtable Stream__vtbl = {.kind = Stream__kind};

static void Stream__ctor(Stream *this) {
    this->vptr = &Stream__vtbl;
    this->state = 0;
}

/* ---- struct Input : virtual Stream ---- */

enum { Input__vbase_Stream = 1 };

typedef struct Input Input;

typedef struct Input__vtable {
    ptrdiff_t vbase[2];
    const char *(*kind)(const Input *this);
} Input__vtable;

/* A subobject: only the complete object knows where the virtual bases are. */
struct Input {
    const Input__vtable *vptr;
};

typedef struct Input__complete {
    Input sub;
    Stream Stream__base; /* virtual base */
} Input__complete;
_Static_assert(sizeof(Input__complete) == 24, "has its size in C++");

enum { Input__Stream_at = offsetof(Input__complete, Stream__base) };

/* The vtables that a Input installs as a base; the complete object chooses them. */
typedef struct Input__vtt {
    const Input__vtable *Input;
    const Stream__vtable *Stream;
} Input__vtt;

/* The vtable says where a virtual base is. */
static Stream *Input__to_Stream(const Input *this) {
    return (Stream *)((char *)this + this->vptr->vbase[Input__vbase_Stream]);
}

static const char *Input__kind(const Input *this) {
    (void)this;
    return "Input";
}

/* Vtables of a finished Input. */
static const Input__vtable Input__vtbl = {.vbase[Input__vbase_Stream] = Input__Stream_at, .kind = Input__kind};

/* Thunks: from the base that the call came through to the overrider. */
static const char *Input__kind__via_Stream(const Stream *this) {
    return Input__kind((const Input *)((const char *)this - Input__Stream_at));
}

/* Vtables of a finished Input. */
static const Stream__vtable Stream__in_Input__vtbl = {.kind = Input__kind__via_Stream};

static void Input__ctor(Input__complete *this) {
    Stream__ctor(&this->Stream__base);
    this->sub.vptr = &Input__vtbl;
    this->Stream__base.vptr = &Stream__in_Input__vtbl;
    const Stream *shared = &this->Stream__base;
    long distance = (const char *)shared - (const char *)&this->sub;
    printf("%s, with its Stream %ld bytes on\n", shared->vptr->kind(shared), distance);
}

static void Input__subobject_ctor(Input *this, const Input__vtt *vtt) {
    this->vptr = vtt->Input;
    Input__to_Stream(this)->vptr = vtt->Stream;
    const Stream *shared = Input__to_Stream(this);
    long distance = (const char *)shared - (const char *)this;
    printf("%s, with its Stream %ld bytes on\n", shared->vptr->kind(shared), distance);
}

/* ---- struct File : Input ---- */

/* A subobject: only the complete object knows where the virtual bases are. */
typedef struct File {
    Input Input__base; /* primary base: its vptr serves this class too */
    char buffer[64];
} File;

typedef struct File__complete {
    File sub;
    Stream Stream__base; /* virtual base */
} File__complete;
_Static_assert(sizeof(File__complete) == 88, "has its size in C++");

enum { File__Stream_at = offsetof(File__complete, Stream__base) };

static const char *File__kind(const File *this) {
    (void)this;
    return "File";
}

/* Thunks: from the base that the call came through to the overrider. */
static const char *Input__kind__via_Stream__in_File(const Stream *this) {
    return Input__kind((const Input *)((const char *)this - File__Stream_at));
}

static const char *File__kind__via_Input(const Input *this) {
    return File__kind((const File *)this);
}

static const char *File__kind__via_Stream(const Stream *this) {
    return File__kind((const File *)((const char *)this - File__Stream_at));
}

/* Construction vtables: Input's functions, with File's offsets. */
static const Input__vtable Input__ctor_vtbl__File = {
    .vbase[Input__vbase_Stream] = File__Stream_at,
    .kind = Input__kind,
};
static const Stream__vtable Stream__in_Input__ctor_vtbl__File = {.kind = Input__kind__via_Stream__in_File};
static const Input__vtt Input__vtt__File = {&Input__ctor_vtbl__File, &Stream__in_Input__ctor_vtbl__File};

/* Vtables of a finished File. */
static const Input__vtable File__vtbl = {.vbase[Input__vbase_Stream] = File__Stream_at, .kind = File__kind__via_Input};
static const Stream__vtable Stream__in_File__vtbl = {.kind = File__kind__via_Stream};

static void File__ctor(File__complete *this) {
    Stream__ctor(&this->Stream__base);
    Input__subobject_ctor(&this->sub.Input__base, &Input__vtt__File);
    this->sub.Input__base.vptr = &File__vtbl;
    this->Stream__base.vptr = &Stream__in_File__vtbl;
    memset(this->sub.buffer, 0, sizeof(this->sub.buffer));
}

int main(void) {
    Input__complete alone;
    Input__ctor(&alone);
    // The same constructor runs again: kind() is still Input's, but Stream has moved.
    File__complete file;
    File__ctor(&file);
    const Stream *stream = &file.Stream__base;
    printf("%s\n", stream->vptr->kind(stream));
    return 0;
}
