// The signed exact-width types, which <stdlib.h> has too.
#pragma once

#pragma unplus c_header "stdint.h"
typedef signed char int8_t;
typedef short int16_t;
typedef int int32_t;
typedef long int64_t;
#pragma unplus end
