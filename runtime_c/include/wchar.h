// Wide strings [cwchar.syn].
#pragma once
#include <bits/wide_types.h>
#include <stdio.h>

#pragma unplus c_header "time.h"
struct tm;
#pragma unplus end

#pragma unplus c_header "wchar.h"
#define WCHAR_MIN (-2147483647 - 1)
#define WCHAR_MAX 2147483647

extern "C" {
int wprintf(const wchar_t*, ...);
int fwprintf(FILE*, const wchar_t*, ...);
int swprintf(wchar_t*, size_t, const wchar_t*, ...);
int vwprintf(const wchar_t*, __builtin_va_list);
int vfwprintf(FILE*, const wchar_t*, __builtin_va_list);
int vswprintf(wchar_t*, size_t, const wchar_t*, __builtin_va_list);
int wscanf(const wchar_t*, ...);
int fwscanf(FILE*, const wchar_t*, ...);
int swscanf(const wchar_t*, const wchar_t*, ...);
int vwscanf(const wchar_t*, __builtin_va_list);
int vfwscanf(FILE*, const wchar_t*, __builtin_va_list);
int vswscanf(const wchar_t*, const wchar_t*, __builtin_va_list);
wint_t getwchar();
wint_t getwc(FILE*);
wint_t fgetwc(FILE*);
wint_t ungetwc(wint_t, FILE*);
wchar_t* fgetws(wchar_t*, int, FILE*);
wint_t putwchar(wchar_t);
wint_t putwc(wchar_t, FILE*);
wint_t fputwc(wchar_t, FILE*);
int fputws(const wchar_t*, FILE*);
int fwide(FILE*, int);

long wcstol(const wchar_t*, wchar_t**, int);
long long wcstoll(const wchar_t*, wchar_t**, int);
unsigned long wcstoul(const wchar_t*, wchar_t**, int);
unsigned long long wcstoull(const wchar_t*, wchar_t**, int);
float wcstof(const wchar_t*, wchar_t**);
double wcstod(const wchar_t*, wchar_t**);
long double wcstold(const wchar_t*, wchar_t**);
size_t wcsftime(wchar_t*, size_t, const wchar_t*, const tm*);

wchar_t* wmemcpy(wchar_t*, const wchar_t*, size_t);
wchar_t* wmemmove(wchar_t*, const wchar_t*, size_t);
wchar_t* wmemset(wchar_t*, wchar_t, size_t);
int wmemcmp(const wchar_t*, const wchar_t*, size_t);
size_t wcslen(const wchar_t*);
wchar_t* wcscpy(wchar_t*, const wchar_t*);
wchar_t* wcsncpy(wchar_t*, const wchar_t*, size_t);
wchar_t* wcscat(wchar_t*, const wchar_t*);
wchar_t* wcsncat(wchar_t*, const wchar_t*, size_t);
int wcscmp(const wchar_t*, const wchar_t*);
int wcsncmp(const wchar_t*, const wchar_t*, size_t);
int wcscoll(const wchar_t*, const wchar_t*);
size_t wcsxfrm(wchar_t*, const wchar_t*, size_t);
size_t wcsspn(const wchar_t*, const wchar_t*);
size_t wcscspn(const wchar_t*, const wchar_t*);
wchar_t* wcstok(wchar_t*, const wchar_t*, wchar_t**);

wint_t btowc(int);
int wctob(wint_t);
int mbsinit(const mbstate_t*);
size_t mbrlen(const char*, size_t, mbstate_t*);
size_t mbrtowc(wchar_t*, const char*, size_t, mbstate_t*);
size_t wcrtomb(char*, wchar_t, mbstate_t*);
size_t mbsrtowcs(wchar_t*, const char**, size_t, mbstate_t*);
size_t wcsrtombs(char*, const wchar_t**, size_t, mbstate_t*);
}

[[unplus::c_name("wmemchr")]] wchar_t* wmemchr(wchar_t*, wchar_t, size_t);
[[unplus::c_name("wmemchr")]] const wchar_t* wmemchr(const wchar_t*, wchar_t, size_t);
[[unplus::c_name("wcschr")]] wchar_t* wcschr(wchar_t*, wchar_t);
[[unplus::c_name("wcschr")]] const wchar_t* wcschr(const wchar_t*, wchar_t);
[[unplus::c_name("wcsrchr")]] wchar_t* wcsrchr(wchar_t*, wchar_t);
[[unplus::c_name("wcsrchr")]] const wchar_t* wcsrchr(const wchar_t*, wchar_t);
[[unplus::c_name("wcspbrk")]] wchar_t* wcspbrk(wchar_t*, const wchar_t*);
[[unplus::c_name("wcspbrk")]] const wchar_t* wcspbrk(const wchar_t*, const wchar_t*);
[[unplus::c_name("wcsstr")]] wchar_t* wcsstr(wchar_t*, const wchar_t*);
[[unplus::c_name("wcsstr")]] const wchar_t* wcsstr(const wchar_t*, const wchar_t*);
#pragma unplus end
