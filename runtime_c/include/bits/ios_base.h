// ios_base [ios.base], which holds the state and format of a stream, and its manipulators [std.ios.manip].
#pragma once
#include <bits/system_error.h>
#include <cstdlib>

namespace std {

enum class io_errc { stream = 1 };
template <> struct is_error_code_enum<io_errc> : true_type {};

inline const error_category& iostream_category() noexcept {
    struct category : error_category {
        const char* name() const noexcept override { return "iostream"; }
        string message(int code) const override { return code == 1 ? "iostream error" : "Unknown error"; }
    };
    static const category the_one;
    return the_one;
}
inline error_code make_error_code(io_errc e) noexcept { return error_code(int(e), iostream_category()); }

// The one locale that streams have: "C" [locale].
class locale {
    template <class> static constexpr bool known = false;

public:
    locale() noexcept {}
    template <class Name> explicit locale(const Name&) { static_assert(known<Name>, "not supported: a named std::locale; there is only locale::classic()"); }
    static const locale& classic() {
        static const locale the_one;
        return the_one;
    }
    string name() const { return "C"; }
    bool operator==(const locale&) const { return true; }
};

class [[unplus::role("stream_state")]] ios_base {
public:
    using fmtflags = int;
    static constexpr int boolalpha = 0x1, dec = 0x2, fixed = 0x4, hex = 0x8, internal = 0x10, left = 0x20, oct = 0x40, right = 0x80;
    static constexpr int scientific = 0x100, showbase = 0x200, showpoint = 0x400, showpos = 0x800, skipws = 0x1000;
    static constexpr int unitbuf = 0x2000, uppercase = 0x4000;
    static constexpr int adjustfield = left | right | internal, basefield = dec | oct | hex, floatfield = scientific | fixed;
    using iostate = int;
    static constexpr int goodbit = 0, badbit = 1, eofbit = 2, failbit = 4;
    using openmode = int;
    static constexpr int app = 1, ate = 2, binary = 4, in = 8, out = 16, trunc = 32;
    using seekdir = int;
    static constexpr int beg = 0, cur = 1, end = 2;

    class failure : public system_error {
    public:
        explicit failure(const string& what, const error_code& code = io_errc::stream) : system_error(code, what) {}
        explicit failure(const char* what, const error_code& code = io_errc::stream) : system_error(code, what) {}
    };
    class Init {};

    ios_base(const ios_base&) = delete;
    ios_base& operator=(const ios_base&) = delete;
    virtual ~ios_base() { free(__words); }

    int flags() const { return __flags; }
    int flags(int value) {
        int old = __flags;
        __flags = value;
        return old;
    }
    int setf(int value) { return flags(__flags | value); }
    int setf(int value, int mask) { return flags((__flags & ~mask) | (value & mask)); }
    void unsetf(int mask) { __flags &= ~mask; }
    streamsize precision() const { return __precision; }
    streamsize precision(streamsize value) {
        streamsize old = __precision;
        __precision = value;
        return old;
    }
    streamsize width() const { return __width; }
    streamsize width(streamsize value) {
        streamsize old = __width;
        __width = value;
        return old;
    }

    // [ios.base.locales]
    locale imbue(const locale&) { return locale(); }
    locale getloc() const { return locale(); }

    // [ios.base.storage]
    static int xalloc() noexcept {
        static int next = 4;
        return next++;
    }
    long& iword(int index) { return __user_word(index).number; }
    void*& pword(int index) { return __user_word(index).pointer; }

    static bool sync_with_stdio(bool sync = true); // defined in <ios>

    ios_base& __change(int value, int mask) {
        __flags = (__flags & ~mask) | value;
        return *this;
    }

protected:
    struct __word_pair {
        long number;
        void* pointer;
    };

    int __state = badbit;
    int __flags = skipws | dec;
    streamsize __precision = 6;
    streamsize __width = 0;
    __word_pair* __words = nullptr; // the number of the first is how many follow it

    ios_base() = default;

    long __word_count() const { return __words ? __words[0].number : 0; }
    __word_pair& __user_word(int index) {
        long count = __word_count();
        if (index >= count) {
            void* more = realloc(__words, (index + 2ul) * sizeof(__word_pair));
            if (more) {
                __words = static_cast<__word_pair*>(more);
                while (count <= index) __words[++count] = __word_pair{0, nullptr};
                __words[0].number = count;
            }
        }
        if (index >= 0 && index < count) return __words[index + 1];
        static __word_pair spare;
        __state |= badbit;
        return spare = __word_pair{0, nullptr};
    }
};

inline ios_base& boolalpha(ios_base& s) { return s.__change(ios_base::boolalpha, ios_base::boolalpha); }
inline ios_base& noboolalpha(ios_base& s) { return s.__change(0, ios_base::boolalpha); }
inline ios_base& showbase(ios_base& s) { return s.__change(ios_base::showbase, ios_base::showbase); }
inline ios_base& noshowbase(ios_base& s) { return s.__change(0, ios_base::showbase); }
inline ios_base& showpoint(ios_base& s) { return s.__change(ios_base::showpoint, ios_base::showpoint); }
inline ios_base& noshowpoint(ios_base& s) { return s.__change(0, ios_base::showpoint); }
inline ios_base& showpos(ios_base& s) { return s.__change(ios_base::showpos, ios_base::showpos); }
inline ios_base& noshowpos(ios_base& s) { return s.__change(0, ios_base::showpos); }
inline ios_base& skipws(ios_base& s) { return s.__change(ios_base::skipws, ios_base::skipws); }
inline ios_base& noskipws(ios_base& s) { return s.__change(0, ios_base::skipws); }
inline ios_base& uppercase(ios_base& s) { return s.__change(ios_base::uppercase, ios_base::uppercase); }
inline ios_base& nouppercase(ios_base& s) { return s.__change(0, ios_base::uppercase); }
inline ios_base& unitbuf(ios_base& s) { return s.__change(ios_base::unitbuf, ios_base::unitbuf); }
inline ios_base& nounitbuf(ios_base& s) { return s.__change(0, ios_base::unitbuf); }
inline ios_base& internal(ios_base& s) { return s.__change(ios_base::internal, ios_base::adjustfield); }
inline ios_base& left(ios_base& s) { return s.__change(ios_base::left, ios_base::adjustfield); }
inline ios_base& right(ios_base& s) { return s.__change(ios_base::right, ios_base::adjustfield); }
inline ios_base& dec(ios_base& s) { return s.__change(ios_base::dec, ios_base::basefield); }
inline ios_base& hex(ios_base& s) { return s.__change(ios_base::hex, ios_base::basefield); }
inline ios_base& oct(ios_base& s) { return s.__change(ios_base::oct, ios_base::basefield); }
inline ios_base& fixed(ios_base& s) { return s.__change(ios_base::fixed, ios_base::floatfield); }
inline ios_base& scientific(ios_base& s) { return s.__change(ios_base::scientific, ios_base::floatfield); }
inline ios_base& hexfloat(ios_base& s) { return s.__change(ios_base::floatfield, ios_base::floatfield); }
inline ios_base& defaultfloat(ios_base& s) { return s.__change(0, ios_base::floatfield); }

} // namespace std
