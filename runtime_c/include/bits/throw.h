// The exception classes of <stdexcept> [std.exceptions], and the functions through which the library throws them.
#pragma once
#include <bits/libc.h>
#include <exception>
#include <iosfwd>
#include <new>

namespace std {

// The message of an exception. Copies share the text, so that copying an exception cannot throw.
class __message {
    size_t* owners_; // the count of owners; the text follows it

public:
    explicit __message(const char* s) {
        size_t size = __strlen(s) + 1;
        owners_ = static_cast<size_t*>(::operator new(sizeof(size_t) + size));
        *owners_ = 1;
        __memcpy(owners_ + 1, s, size);
    }
    __message(const __message& other) noexcept : owners_(other.owners_) { ++*owners_; }
    __message& operator=(const __message& other) noexcept {
        __message old(other);
        old.owners_ = owners_;
        owners_ = other.owners_;
        return *this;
    }
    ~__message() {
        if (--*owners_ == 0) ::operator delete(owners_);
    }
    const char* text() const noexcept { return reinterpret_cast<const char*>(owners_ + 1); }
};

inline const char* __c_str(const string& s); // defined in <string>

class logic_error : public exception {
    __message message_;

public:
    explicit logic_error(const char* what) : message_(what) {}
    explicit logic_error(const string& what) : message_(__c_str(what)) {}
    const char* what() const noexcept override { return message_.text(); }
};

class runtime_error : public exception {
    __message message_;

public:
    explicit runtime_error(const char* what) : message_(what) {}
    explicit runtime_error(const string& what) : message_(__c_str(what)) {}
    const char* what() const noexcept override { return message_.text(); }
};

class domain_error : public logic_error {
public:
    explicit domain_error(const char* what) : logic_error(what) {}
    explicit domain_error(const string& what) : logic_error(what) {}
};

class invalid_argument : public logic_error {
public:
    explicit invalid_argument(const char* what) : logic_error(what) {}
    explicit invalid_argument(const string& what) : logic_error(what) {}
};

class length_error : public logic_error {
public:
    explicit length_error(const char* what) : logic_error(what) {}
    explicit length_error(const string& what) : logic_error(what) {}
};

class out_of_range : public logic_error {
public:
    explicit out_of_range(const char* what) : logic_error(what) {}
    explicit out_of_range(const string& what) : logic_error(what) {}
};

class range_error : public runtime_error {
public:
    explicit range_error(const char* what) : runtime_error(what) {}
    explicit range_error(const string& what) : runtime_error(what) {}
};

class overflow_error : public runtime_error {
public:
    explicit overflow_error(const char* what) : runtime_error(what) {}
    explicit overflow_error(const string& what) : runtime_error(what) {}
};

class underflow_error : public runtime_error {
public:
    explicit underflow_error(const char* what) : runtime_error(what) {}
    explicit underflow_error(const string& what) : runtime_error(what) {}
};

// A program that cannot catch these gets only the report, and none of the classes.
[[noreturn]] inline void __throw_logic_error(const char* what) {
    if (__unplus::throw_is_observed()) throw logic_error(what);
    else __unplus::cxx_fail("std::logic_error", what);
}
[[noreturn]] inline void __throw_invalid_argument(const char* what) {
    if (__unplus::throw_is_observed()) throw invalid_argument(what);
    else __unplus::cxx_fail("std::invalid_argument", what);
}
[[noreturn]] inline void __throw_length_error(const char* what) {
    if (__unplus::throw_is_observed()) throw length_error(what);
    else __unplus::cxx_fail("std::length_error", what);
}
[[noreturn]] inline void __throw_out_of_range(const char* what) {
    if (__unplus::throw_is_observed()) throw out_of_range(what);
    else __unplus::cxx_fail("std::out_of_range", what);
}
[[noreturn]] inline void __throw_runtime_error(const char* what) {
    if (__unplus::throw_is_observed()) throw runtime_error(what);
    else __unplus::cxx_fail("std::runtime_error", what);
}
[[noreturn]] inline void __throw_overflow_error(const char* what) {
    if (__unplus::throw_is_observed()) throw overflow_error(what);
    else __unplus::cxx_fail("std::overflow_error", what);
}

// Throws out_of_range with a message made from a format that has two %zu.
[[noreturn]] inline void __throw_out_of_range(const char* format, size_t position, size_t size) {
#if __STDC_HOSTED__
    char what[200];
    __snprintf(what, sizeof what, format, position, size);
    __throw_out_of_range(what);
#else
    __throw_out_of_range("the position is out of range");
#endif
}

} // namespace std
