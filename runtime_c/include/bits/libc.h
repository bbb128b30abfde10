// The C functions that the library calls, under reserved names, so that a program which has not included
// <string.h> is free to define a strlen of its own.
#pragma once
#include <bits/size_t.h>

namespace std {
extern "C" {
#pragma unplus c_header "string.h"
[[unplus::c_name("memcpy")]] void* __memcpy(void* to, const void* from, size_t n) noexcept;
[[unplus::c_name("memmove")]] void* __memmove(void* to, const void* from, size_t n) noexcept;
[[unplus::c_name("memset")]] void* __memset(void* to, int byte, size_t n) noexcept;
[[unplus::c_name("memcmp"), unplus::role("pure")]] int __memcmp(const void* a, const void* b, size_t n) noexcept;
[[unplus::c_name("memchr")]] void* __memchr(const void* s, int byte, size_t n) noexcept;
[[unplus::c_name("strlen"), unplus::role("pure")]] size_t __strlen(const char* s) noexcept;
#pragma unplus end
#pragma unplus c_header "stdio.h"
[[unplus::c_name("snprintf")]] int __snprintf(char* to, size_t n, const char* format, ...) noexcept;
#pragma unplus end
}
} // namespace std
