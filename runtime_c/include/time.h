// Dates and times [ctime.syn].
#pragma once
#include <bits/size_t.h>

#pragma unplus c_header "time.h"
#define CLOCKS_PER_SEC 1000000L
#define TIME_UTC 1

typedef long clock_t;
#ifdef _WIN64
typedef long long time_t;
#else
typedef long time_t;
#endif
struct tm {
    int tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday, tm_yday, tm_isdst;
    long __tm_gmtoff;
    const char* __tm_zone;
};
struct timespec {
    time_t tv_sec;
    long tv_nsec;
};

extern "C" {
clock_t clock();
time_t time(time_t*);
int timespec_get(timespec*, int);
double difftime(time_t, time_t);
time_t mktime(tm*);
tm* gmtime(const time_t*);
tm* localtime(const time_t*);
char* asctime(const tm*);
char* ctime(const time_t*);
size_t strftime(char*, size_t, const char*, const tm*);
}
#pragma unplus end

// Beyond ISO C. The C declares these itself, since a strict compiler's header does not.
#define CLOCK_REALTIME 0
#define CLOCK_MONOTONIC 1
#define CLOCK_PROCESS_CPUTIME_ID 2
extern "C" {
int clock_gettime(int, timespec*);
int nanosleep(const timespec*, timespec*);
tm* gmtime_r(const time_t*, tm*);
tm* localtime_r(const time_t*, tm*);
time_t timegm(tm*);
}
