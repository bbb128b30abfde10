// Strings and blocks of memory [cstring.syn].
#pragma once
#include <bits/size_t.h>
#include <strings.h>

#pragma unplus c_header "string.h"
extern "C" {
void* memcpy(void*, const void*, size_t);
void* memmove(void*, const void*, size_t);
void* memset(void*, int, size_t);
int memcmp(const void*, const void*, size_t);
size_t strlen(const char*);
char* strcpy(char*, const char*);
char* strncpy(char*, const char*, size_t);
char* strcat(char*, const char*);
char* strncat(char*, const char*, size_t);
int strcmp(const char*, const char*);
int strncmp(const char*, const char*, size_t);
int strcoll(const char*, const char*);
size_t strxfrm(char*, const char*, size_t);
size_t strspn(const char*, const char*);
size_t strcspn(const char*, const char*);
char* strtok(char*, const char*);
char* strerror(int);
}

[[unplus::c_name("memchr")]] void* memchr(void*, int, size_t);
[[unplus::c_name("memchr")]] const void* memchr(const void*, int, size_t);
[[unplus::c_name("strchr")]] char* strchr(char*, int);
[[unplus::c_name("strchr")]] const char* strchr(const char*, int);
[[unplus::c_name("strrchr")]] char* strrchr(char*, int);
[[unplus::c_name("strrchr")]] const char* strrchr(const char*, int);
[[unplus::c_name("strpbrk")]] char* strpbrk(char*, const char*);
[[unplus::c_name("strpbrk")]] const char* strpbrk(const char*, const char*);
[[unplus::c_name("strstr")]] char* strstr(char*, const char*);
[[unplus::c_name("strstr")]] const char* strstr(const char*, const char*);
#pragma unplus end

// Beyond ISO C. The C declares these itself, since a strict compiler's header does not.
extern "C" {
char* strdup(const char*);
char* strndup(const char*, size_t);
size_t strnlen(const char*, size_t);
char* stpcpy(char*, const char*);
char* strtok_r(char*, const char*, char**);
char* strsep(char**, const char*);
}
