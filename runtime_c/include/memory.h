// The traditional home of memcpy and its kin.
#pragma once
#include <string.h>
