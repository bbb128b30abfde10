// Character classes [cctype.syn].
#pragma once

#pragma unplus c_header "ctype.h"
extern "C" {
int isalnum(int);
int isalpha(int);
int isblank(int);
int iscntrl(int);
int isdigit(int);
int isgraph(int);
int islower(int);
int isprint(int);
int ispunct(int);
int isspace(int);
int isupper(int);
int isxdigit(int);
int tolower(int);
int toupper(int);
}
#pragma unplus end

// Beyond ISO C. The C declares these itself, since a strict compiler's header does not.
extern "C" {
int isascii(int);
int toascii(int);
}
