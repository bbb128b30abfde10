// The types that <wchar.h>, <wctype.h> and <uchar.h> share.
#pragma once
#include <bits/size_t.h>

#pragma unplus c_header "wchar.h"
#define WEOF 0xffffffffU

typedef __WINT_TYPE__ wint_t;
struct mbstate_t {
    int __opaque[2];
};
#pragma unplus end
