// Checks X-macros, quoted and computed includes, include guards and #pragma once.
#include <cstdio>
#define STRING_HEADER <cstring>
#include STRING_HEADER
#include "x_macros_guarded.h"
#include "x_macros_guarded.h"
#define QUOTE(x) #x
#define HEADER(name) QUOTE(name.h)
#include HEADER(x_macros_once)

enum class Op {
#define OP(name, symbol) name,
#include "x_macros_operations.h"
    count
};

static const char *const names[] = {
#define OP(name, symbol) #name " (" #symbol ")",
#include "x_macros_operations.h"
};

static int apply(Op op, Operands in) {
    switch (op) {
#define OP(name, symbol) \
    case Op::name:       \
        return in.left symbol in.right;
#include "x_macros_operations.h"
    case Op::count:
        break;
    }
    return 0;
}

int main() {
    for (int i = 0; i < int(Op::count); i++)
        std::printf("%s %zu %d\n", names[i], std::strlen(names[i]), apply(Op(i), sample()));
#ifndef OP
    std::puts("the list undefines its macro");
#endif
    std::printf("%d %d\n", header_line, __LINE__);
}
