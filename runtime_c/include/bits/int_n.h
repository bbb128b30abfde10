// The signed exact-width types, which <stdlib.h> has too.
#pragma once

#pragma unplus c_header "stdint.h"
typedef signed char int8_t;
typedef __INT16_TYPE__ int16_t;
typedef __INT32_TYPE__ int32_t;
typedef __INT64_TYPE__ int64_t;
#pragma unplus end
