// char_traits [char.traits], and the searches that strings and string views share.
#pragma once
#include <bits/libc.h>
#include <compare>
#include <iosfwd>

namespace std {

// memmove for constant evaluation, where unrelated pointers may be compared only for equality.
template <class C> constexpr C* __move_text(C* to, const C* from, size_t n) noexcept {
    bool backward = false;
    for (size_t i = 0; i < n; i++) backward |= to == from + i;
    for (size_t i = 0; i < n; i++) to[backward ? n - 1 - i : i] = from[backward ? n - 1 - i : i];
    return to;
}

template <class C> struct [[unplus::role("policy")]] char_traits {
    using char_type = C;
    using int_type = unsigned;
    using off_type = streamoff;
    using pos_type = streampos;
    using comparison_category = strong_ordering;

    static constexpr void assign(C& to, C c) noexcept { to = c; }
    static constexpr bool eq(C a, C b) noexcept { return a == b; }
    static constexpr bool lt(C a, C b) noexcept { return a < b; }
    static constexpr int compare(const C* a, const C* b, size_t n) {
        for (size_t i = 0; i < n; i++)
            if (a[i] != b[i]) return a[i] < b[i] ? -1 : 1;
        return 0;
    }
    static constexpr size_t length(const C* s) {
        size_t n = 0;
        while (s[n] != C()) n++;
        return n;
    }
    static constexpr const C* find(const C* s, size_t n, const C& c) {
        for (size_t i = 0; i < n; i++)
            if (s[i] == c) return s + i;
        return nullptr;
    }
    static constexpr C* move(C* to, const C* from, size_t n) {
        if (__builtin_is_constant_evaluated()) return std::__move_text(to, from, n);
        if (n) __memmove(to, from, n * sizeof(C));
        return to;
    }
    static constexpr C* copy(C* to, const C* from, size_t n) {
        for (size_t i = 0; i < n; i++) to[i] = from[i];
        return to;
    }
    static constexpr C* assign(C* to, size_t n, C c) {
        for (size_t i = 0; i < n; i++) to[i] = c;
        return to;
    }
    static constexpr C to_char_type(unsigned c) noexcept { return C(c); }
    static constexpr unsigned to_int_type(C c) noexcept { return unsigned(c); }
    static constexpr bool eq_int_type(unsigned a, unsigned b) noexcept { return a == b; }
    static constexpr unsigned eof() noexcept { return -1u; }
    static constexpr unsigned not_eof(unsigned c) noexcept { return c == -1u ? 0 : c; }
};

template <> struct char_traits<char> {
    using char_type = char;
    using int_type = int;
    using off_type = streamoff;
    using pos_type = streampos;
    using comparison_category = strong_ordering;

    static constexpr void assign(char& to, char c) noexcept { to = c; }
    static constexpr bool eq(char a, char b) noexcept { return a == b; }
    static constexpr bool lt(char a, char b) noexcept { return (unsigned char)a < (unsigned char)b; }
    static constexpr int compare(const char* a, const char* b, size_t n) noexcept {
        if (__builtin_is_constant_evaluated()) {
            for (size_t i = 0; i < n; i++)
                if (a[i] != b[i]) return (unsigned char)a[i] < (unsigned char)b[i] ? -1 : 1;
            return 0;
        }
        return n ? __memcmp(a, b, n) : 0;
    }
    static constexpr size_t length(const char* s) noexcept {
        if (__builtin_is_constant_evaluated()) {
            size_t n = 0;
            while (s[n]) n++;
            return n;
        }
        return __strlen(s);
    }
    static constexpr const char* find(const char* s, size_t n, char c) noexcept {
        if (__builtin_is_constant_evaluated()) {
            for (size_t i = 0; i < n; i++)
                if (s[i] == c) return s + i;
            return nullptr;
        }
        return n ? static_cast<const char*>(__memchr(s, c, n)) : nullptr;
    }
    static constexpr char* move(char* to, const char* from, size_t n) noexcept {
        if (__builtin_is_constant_evaluated()) return std::__move_text(to, from, n);
        if (n) __memmove(to, from, n);
        return to;
    }
    static constexpr char* copy(char* to, const char* from, size_t n) noexcept {
        if (__builtin_is_constant_evaluated()) {
            for (size_t i = 0; i < n; i++) to[i] = from[i];
            return to;
        }
        if (n) __memcpy(to, from, n);
        return to;
    }
    static constexpr char* assign(char* to, size_t n, char c) noexcept {
        if (__builtin_is_constant_evaluated()) {
            for (size_t i = 0; i < n; i++) to[i] = c;
            return to;
        }
        if (n) __memset(to, c, n);
        return to;
    }
    static constexpr char to_char_type(int c) noexcept { return char(c); }
    static constexpr int to_int_type(char c) noexcept { return (unsigned char)c; }
    static constexpr bool eq_int_type(int a, int b) noexcept { return a == b; }
    static constexpr int eof() noexcept { return -1; }
    static constexpr int not_eof(int c) noexcept { return c == -1 ? 0 : c; }
};

// Comparison and search in the `size` characters at `text`, for the `n` characters at `s` [string.view.find].
template <class C, class T = char_traits<C>> struct __text {
    static constexpr size_t npos = size_t(-1);

    static constexpr int compare(const C* text, size_t size, const C* s, size_t n) noexcept {
        int order = T::compare(text, s, size < n ? size : n);
        if (order) return order;
        if (size < n) return n - size > 0x7fffffff ? -0x7fffffff : -int(n - size);
        return size - n > 0x7fffffff ? 0x7fffffff : int(size - n);
    }
    static constexpr size_t find(const C* text, size_t size, const C* s, size_t n, size_t pos) noexcept {
        if (n > size || pos > size - n) return npos;
        if (n == 0) return pos;
        while (const C* hit = T::find(text + pos, size - n + 1 - pos, s[0])) {
            pos = hit - text;
            if (n == 1 || T::compare(hit, s, n) == 0) return pos;
            pos++;
        }
        return npos;
    }
    static constexpr size_t rfind(const C* text, size_t size, const C* s, size_t n, size_t pos) noexcept {
        if (n > size) return npos;
        for (size_t i = pos < size - n ? pos + 1 : size - n + 1; i > 0; i--)
            if (T::compare(text + i - 1, s, n) == 0) return i - 1;
        return npos;
    }
    // The first character from pos on that is among those at s, or with `among` false, that is not.
    static constexpr size_t first(const C* text, size_t size, const C* s, size_t n, size_t pos, bool among) noexcept {
        for (; pos < size; pos++)
            if ((T::find(s, n, text[pos]) != nullptr) == among) return pos;
        return npos;
    }
    static constexpr size_t last(const C* text, size_t size, const C* s, size_t n, size_t pos, bool among) noexcept {
        for (size_t i = pos < size ? pos + 1 : size; i > 0; i--)
            if ((T::find(s, n, text[i - 1]) != nullptr) == among) return i - 1;
        return npos;
    }
};

} // namespace std
