// What C's <stdlib.h> declares, without the overloads of C++.
#pragma once
#include <bits/byte_order.h>
#include <bits/int_n.h>
#include <bits/size_t.h>

#pragma unplus c_header "stdlib.h"
#define EXIT_SUCCESS 0
#define EXIT_FAILURE 1
#define RAND_MAX 2147483647

struct div_t {
    int quot, rem;
};
struct ldiv_t {
    long quot, rem;
};
struct lldiv_t {
    long long quot, rem;
};

extern "C" {
extern const size_t MB_CUR_MAX;

void* malloc(size_t);
void* calloc(size_t, size_t);
void* realloc(void*, size_t);
void* aligned_alloc(size_t, size_t);
void free(void*);

[[noreturn]] void abort();
[[noreturn]] void exit(int);
[[noreturn]] void quick_exit(int);
[[noreturn]] void _Exit(int);
int atexit(void (*)());
int at_quick_exit(void (*)());
char* getenv(const char*);
int system(const char*);

int atoi(const char*);
long atol(const char*);
long long atoll(const char*);
double atof(const char*);
long strtol(const char*, char**, int);
long long strtoll(const char*, char**, int);
unsigned long strtoul(const char*, char**, int);
unsigned long long strtoull(const char*, char**, int);
float strtof(const char*, char**);
double strtod(const char*, char**);
long double strtold(const char*, char**);

int rand();
void srand(unsigned);
void qsort(void*, size_t, size_t, int (*)(const void*, const void*));
void* bsearch(const void*, const void*, size_t, size_t, int (*)(const void*, const void*));
int abs(int);
long labs(long);
long long llabs(long long);
div_t div(int, int);
ldiv_t ldiv(long, long);
lldiv_t lldiv(long long, long long);

int mblen(const char*, size_t);
int mbtowc(wchar_t*, const char*, size_t);
int wctomb(char*, wchar_t);
size_t mbstowcs(wchar_t*, const char*, size_t);
size_t wcstombs(char*, const wchar_t*, size_t);
}
#pragma unplus end

#define MB_CUR_MAX MB_CUR_MAX

// Beyond ISO C. The C declares these itself, since a strict compiler's header does not.
typedef long ssize_t, off_t;
typedef unsigned short ushort;
typedef unsigned uint;
typedef unsigned long ulong;
extern "C" {
long random();
void srandom(unsigned);
double drand48();
long lrand48();
void srand48(long);
int setenv(const char*, const char*, int);
int unsetenv(const char*);
int mkstemp(char*);
int posix_memalign(void**, size_t, size_t);
}
