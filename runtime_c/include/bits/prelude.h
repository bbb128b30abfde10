// What every program has without including anything: the replaceable allocation functions
// [basic.stc.dynamic.general], and the functions that translated code calls without naming them.
#pragma once
#include <bits/gnu_builtins.h>

namespace std {
enum class align_val_t : decltype(sizeof 0) {};

class [[unplus::hidden]] exception {
public:
    exception() noexcept = default;
    exception(const exception&) noexcept = default;
    exception& operator=(const exception&) noexcept = default;
    virtual ~exception() {}
    virtual const char* what() const noexcept { return "std::exception"; }
};

class [[unplus::hidden]] bad_alloc : public exception {
public:
    const char* what() const noexcept override { return "std::bad_alloc"; }
};

class [[unplus::hidden]] bad_array_new_length : public bad_alloc {
public:
    const char* what() const noexcept override { return "std::bad_array_new_length"; }
};

class [[unplus::hidden]] bad_cast : public exception {
public:
    const char* what() const noexcept override { return "std::bad_cast"; }
};

class [[unplus::hidden]] bad_typeid : public exception {
public:
    const char* what() const noexcept override { return "std::bad_typeid"; }
};
} // namespace std

namespace __unplus {
using size_t = decltype(sizeof 0);

extern "C" {
#pragma unplus c_header "stdlib.h"
[[unplus::c_name("malloc")]] void* __malloc(size_t size) noexcept;
[[unplus::c_name("aligned_alloc")]] void* __aligned_alloc(size_t alignment, size_t size) noexcept;
[[unplus::c_name("free")]] void __free(void* p) noexcept;
#pragma unplus end
}

// A test of these is left out of the C of a program that never sets them.
[[unplus::role("new_handler")]] inline void (*new_handler)();
[[unplus::role("terminate_handler")]] inline void (*terminate_handler)();

// Whether anything could see an exception from the calling function. It is known at translation time.
[[unplus::builtin]] bool throw_is_observed() noexcept;
// The exception being handled, if it is a std::exception.
[[unplus::builtin]] const std::exception* current_std_exception() noexcept;

// The functions named cxx_ are those of the C runtime.
[[unplus::builtin]] bool cxx_catch_all() noexcept;
[[noreturn, unplus::builtin]] void cxx_abort(const char* what) noexcept;
[[noreturn, unplus::builtin]] void cxx_fail(const char* type, const char* what) noexcept;

[[noreturn]] inline void terminate() noexcept {
    cxx_catch_all();
    if (terminate_handler) terminate_handler();
    const std::exception* e = current_std_exception();
    cxx_abort(e ? e->what() : nullptr);
}

[[noreturn]] inline void bad_cast() {
    if (throw_is_observed()) throw std::bad_cast();
    else cxx_fail("std::bad_cast", "std::bad_cast");
}

[[noreturn]] inline void bad_typeid() {
    if (throw_is_observed()) throw std::bad_typeid();
    else cxx_fail("std::bad_typeid", "std::bad_typeid");
}

[[noreturn]] inline void bad_array_new_length() {
    if (throw_is_observed()) throw std::bad_array_new_length();
    else cxx_fail("std::bad_array_new_length", "std::bad_array_new_length");
}

inline void out_of_memory() {
    if (new_handler) new_handler();
    else if (throw_is_observed()) throw std::bad_alloc();
    else cxx_fail("std::bad_alloc", "std::bad_alloc");
}
} // namespace __unplus

[[unplus::replaceable]] void* operator new(__unplus::size_t size) {
    void* p;
    while (!(p = __unplus::__malloc(size ? size : 1))) __unplus::out_of_memory();
    return p;
}

[[unplus::replaceable]] void* operator new(__unplus::size_t size, std::align_val_t alignment) {
    __unplus::size_t unit = static_cast<__unplus::size_t>(alignment);
    __unplus::size_t rounded = size ? (size + unit - 1) / unit * unit : unit;
    void* p = nullptr;
    while (rounded < size || !(p = __unplus::__aligned_alloc(unit, rounded))) __unplus::out_of_memory();
    return p;
}

[[unplus::replaceable]] void* operator new[](__unplus::size_t size) { return ::operator new(size); }
[[unplus::replaceable]] void* operator new[](__unplus::size_t size, std::align_val_t a) { return ::operator new(size, a); }

[[unplus::replaceable]] void operator delete(void* p) noexcept { __unplus::__free(p); }
[[unplus::replaceable]] void operator delete(void* p, std::align_val_t) noexcept { __unplus::__free(p); }
[[unplus::replaceable]] void operator delete(void* p, __unplus::size_t) noexcept { ::operator delete(p); }
[[unplus::replaceable]] void operator delete(void* p, __unplus::size_t, std::align_val_t a) noexcept { ::operator delete(p, a); }

[[unplus::replaceable]] void operator delete[](void* p) noexcept { ::operator delete(p); }
[[unplus::replaceable]] void operator delete[](void* p, std::align_val_t a) noexcept { ::operator delete(p, a); }
[[unplus::replaceable]] void operator delete[](void* p, __unplus::size_t) noexcept { ::operator delete[](p); }
[[unplus::replaceable]] void operator delete[](void* p, __unplus::size_t, std::align_val_t a) noexcept { ::operator delete[](p, a); }
