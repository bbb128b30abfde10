// Conversions between strings and numbers [string.conversions].
#pragma once
#include <bits/basic_string.h>
#include <cerrno>
#include <cstdio>
#include <cstdlib>

namespace std {

// One call of a strto... function: it watches errno, and restores it if the call did not set it.
struct __conversion {
    const char* text;
    char* end;
    int old_errno;

    explicit __conversion(const string& s) : text(s.c_str()), end(nullptr), old_errno(errno) { errno = 0; }
    void finish(const char* name, size_t* used, bool fits = true) {
        bool overflow = errno == ERANGE;
        if (errno == 0) errno = old_errno;
        if (end == text) __throw_invalid_argument(name);
        if (overflow || !fits) __throw_out_of_range(name);
        if (used) *used = end - text;
    }
};

inline int stoi(const string& s, size_t* used = nullptr, int base = 10) {
    __conversion c(s);
    long value = strtol(c.text, &c.end, base);
    c.finish("stoi", used, value == int(value));
    return int(value);
}
inline long stol(const string& s, size_t* used = nullptr, int base = 10) {
    __conversion c(s);
    long value = strtol(c.text, &c.end, base);
    c.finish("stol", used);
    return value;
}
inline unsigned long stoul(const string& s, size_t* used = nullptr, int base = 10) {
    __conversion c(s);
    unsigned long value = strtoul(c.text, &c.end, base);
    c.finish("stoul", used);
    return value;
}
inline long long stoll(const string& s, size_t* used = nullptr, int base = 10) {
    __conversion c(s);
    long long value = strtoll(c.text, &c.end, base);
    c.finish("stoll", used);
    return value;
}
inline unsigned long long stoull(const string& s, size_t* used = nullptr, int base = 10) {
    __conversion c(s);
    unsigned long long value = strtoull(c.text, &c.end, base);
    c.finish("stoull", used);
    return value;
}
inline float stof(const string& s, size_t* used = nullptr) {
    __conversion c(s);
    float value = strtof(c.text, &c.end);
    c.finish("stof", used);
    return value;
}
inline double stod(const string& s, size_t* used = nullptr) {
    __conversion c(s);
    double value = strtod(c.text, &c.end);
    c.finish("stod", used);
    return value;
}
inline long double stold(const string& s, size_t* used = nullptr) {
    __conversion c(s);
    long double value = strtold(c.text, &c.end);
    c.finish("stold", used);
    return value;
}

inline string __decimal(unsigned long long magnitude, bool negative) {
    char text[24];
    size_t start = sizeof text;
    do text[--start] = char('0' + magnitude % 10);
    while (magnitude /= 10);
    if (negative) text[--start] = '-';
    return string(text + start, sizeof text - start);
}
inline string to_string(long long value) { return __decimal(value < 0 ? 0ull - value : value, value < 0); }
inline string to_string(long value) { return __decimal(value < 0 ? 0ull - value : value, value < 0); }
inline string to_string(int value) { return __decimal(value < 0 ? 0ull - value : value, value < 0); }
inline string to_string(unsigned long long value) { return __decimal(value, false); }
inline string to_string(unsigned long value) { return __decimal(value, false); }
inline string to_string(unsigned value) { return __decimal(value, false); }
inline string to_string(double value) {
    char text[328]; // the largest double has 309 digits before the point
    return string(text, snprintf(text, sizeof text, "%f", value));
}
inline string to_string(float value) { return std::to_string(double(value)); }
inline string to_string(long double value) {
    char text[4952];
    return string(text, snprintf(text, sizeof text, "%Lf", value));
}
template <class Number> basic_string<wchar_t> to_wstring(Number value) {
    string text = std::to_string(value);
    return basic_string<wchar_t>(text.begin(), text.end());
}

} // namespace std
