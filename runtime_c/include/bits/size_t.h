// size_t, ptrdiff_t, nullptr_t and NULL, which nearly every header needs.
#pragma once

#define NULL __null

#pragma unplus c_header "stddef.h"
typedef __SIZE_TYPE__ size_t;
typedef __PTRDIFF_TYPE__ ptrdiff_t;
#pragma unplus end

namespace std {
using ::size_t, ::ptrdiff_t;
using nullptr_t = decltype(nullptr);
} // namespace std
