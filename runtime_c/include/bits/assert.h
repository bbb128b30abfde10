// C's assert macro, which the macro of <assert.h> calls.
#pragma once

#undef assert
#pragma unplus c_header "assert.h"
extern "C" void assert(bool);
#pragma unplus end
