// Common definitions [cstddef.syn].
#pragma once
#include <bits/size_t.h>

#define offsetof(type, member) __builtin_offsetof(type, member)

using std::nullptr_t;

#pragma unplus c_header "stddef.h"
struct max_align_t {
    long long __integer;
    long double __floating;
};
#pragma unplus end
