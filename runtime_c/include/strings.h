// The string functions of BSD.
#pragma once
#include <bits/size_t.h>

// Beyond ISO C. The C declares these itself, since a strict compiler's header does not.
extern "C" {
int strcasecmp(const char*, const char*);
int strncasecmp(const char*, const char*, size_t);
void bzero(void*, size_t);
int ffs(int);
}
