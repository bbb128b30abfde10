// Non-local jumps [csetjmp.syn].
#pragma once

#pragma unplus c_header "setjmp.h"
struct __jmp_buf_tag {
    long __opaque[25];
};
typedef __jmp_buf_tag jmp_buf[1];

extern "C" {
int setjmp(jmp_buf);
[[noreturn]] void longjmp(jmp_buf, int);
}
#pragma unplus end

#define setjmp(buffer) setjmp(buffer)
