// Input and output [cstdio.syn].
#pragma once
#include <bits/size_t.h>

#pragma unplus c_header "stdio.h"
#define EOF (-1)
#define BUFSIZ 8192
#define FILENAME_MAX 4096
#define FOPEN_MAX 16
#define L_tmpnam 20
#define TMP_MAX 238328
#define SEEK_SET 0
#define SEEK_CUR 1
#define SEEK_END 2
#define _IOFBF 0
#define _IOLBF 1
#define _IONBF 2

struct FILE {
    long __opaque[27];
};
struct fpos_t {
    long __opaque[2];
};

extern "C" {
extern FILE *stdin, *stdout, *stderr;

int printf(const char*, ...);
int fprintf(FILE*, const char*, ...);
int sprintf(char*, const char*, ...);
int snprintf(char*, size_t, const char*, ...);
int vprintf(const char*, __builtin_va_list);
int vfprintf(FILE*, const char*, __builtin_va_list);
int vsprintf(char*, const char*, __builtin_va_list);
int vsnprintf(char*, size_t, const char*, __builtin_va_list);
int scanf(const char*, ...);
int fscanf(FILE*, const char*, ...);
int sscanf(const char*, const char*, ...);
int vscanf(const char*, __builtin_va_list);
int vfscanf(FILE*, const char*, __builtin_va_list);
int vsscanf(const char*, const char*, __builtin_va_list);

int getchar();
int getc(FILE*);
int fgetc(FILE*);
int ungetc(int, FILE*);
char* fgets(char*, int, FILE*);
size_t fread(void*, size_t, size_t, FILE*);
int putchar(int);
int putc(int, FILE*);
int fputc(int, FILE*);
int puts(const char*);
int fputs(const char*, FILE*);
size_t fwrite(const void*, size_t, size_t, FILE*);
void perror(const char*);

FILE* fopen(const char*, const char*);
FILE* freopen(const char*, const char*, FILE*);
FILE* tmpfile();
int fflush(FILE*);
int fclose(FILE*);
void setbuf(FILE*, char*);
int setvbuf(FILE*, char*, int, size_t);
long ftell(FILE*);
int fseek(FILE*, long, int);
void rewind(FILE*);
int fgetpos(FILE*, fpos_t*);
int fsetpos(FILE*, const fpos_t*);
int feof(FILE*);
int ferror(FILE*);
void clearerr(FILE*);
char* tmpnam(char*);
int rename(const char*, const char*);
int remove(const char*);
}
#pragma unplus end

#define stdin stdin
#define stdout stdout
#define stderr stderr

// Beyond ISO C. The C declares these itself, since a strict compiler's header does not.
typedef long ssize_t, off_t;
extern "C" {
int fileno(FILE*);
FILE* fdopen(int, const char*);
FILE* popen(const char*, const char*);
int pclose(FILE*);
long getline(char**, size_t*, FILE*);
int asprintf(char**, const char*, ...);
int getchar_unlocked();
int putchar_unlocked(int);
}
