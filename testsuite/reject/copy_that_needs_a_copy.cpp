// The only way to copy a const Handle needs a copy of it first.
struct Handle;
struct Wrapper {
    Wrapper(Handle);
};
struct Handle {
    Handle(Handle &);
    Handle(const Wrapper &);
};
Handle copy(const Handle &handle) { return handle; } // error: never ends
