// Error codes and system_error [syserr], the base of ios_base::failure.
#pragma once
#include <string>

namespace std {

extern "C" {
#pragma unplus c_header "string.h"
[[unplus::c_name("strerror")]] char* __strerror(int code) noexcept;
#pragma unplus end
}

class error_code;
class error_condition;
template <class E> struct is_error_code_enum : false_type {};
template <class E> struct is_error_condition_enum : false_type {};

class error_category {
public:
    constexpr error_category() noexcept = default;
    error_category(const error_category&) = delete;
    error_category& operator=(const error_category&) = delete;
    virtual ~error_category() = default;

    virtual const char* name() const noexcept = 0;
    virtual string message(int code) const = 0;
    virtual error_condition default_error_condition(int code) const noexcept;
    virtual bool equivalent(int code, const error_condition& condition) const noexcept;
    virtual bool equivalent(const error_code& code, int condition) const noexcept;
    bool operator==(const error_category& other) const noexcept { return this == &other; }
    bool operator!=(const error_category& other) const noexcept { return this != &other; }
    bool operator<(const error_category& other) const noexcept { return size_t(this) < size_t(&other); }
};

inline const error_category& generic_category() noexcept {
    struct category : error_category {
        const char* name() const noexcept override { return "generic"; }
        string message(int code) const override { return __strerror(code); }
    };
    static const category the_one;
    return the_one;
}

class error_condition {
    int value_ = 0;
    const error_category* category_ = &generic_category();

public:
    error_condition() = default;
    error_condition(int value, const error_category& category) noexcept : value_(value), category_(&category) {}
    template <class E> requires(is_error_condition_enum<E>::value) error_condition(E e) noexcept : error_condition(make_error_condition(e)) {}

    void assign(int value, const error_category& category) noexcept { *this = error_condition(value, category); }
    void clear() noexcept { *this = error_condition(); }
    int value() const noexcept { return value_; }
    const error_category& category() const noexcept { return *category_; }
    string message() const { return category_->message(value_); }
    explicit operator bool() const noexcept { return value_ != 0; }
    friend bool operator==(const error_condition& a, const error_condition& b) noexcept { return a.value_ == b.value_ && a.category_ == b.category_; }
    friend bool operator!=(const error_condition& a, const error_condition& b) noexcept { return !(a == b); }
};

inline const error_category& system_category() noexcept {
    struct category : error_category {
        const char* name() const noexcept override { return "system"; }
        string message(int code) const override { return __strerror(code); }
        error_condition default_error_condition(int code) const noexcept override { return error_condition(code, generic_category()); }
    };
    static const category the_one;
    return the_one;
}

class error_code {
    int value_ = 0;
    const error_category* category_ = &system_category();

public:
    error_code() = default;
    error_code(int value, const error_category& category) noexcept : value_(value), category_(&category) {}
    template <class E> requires(is_error_code_enum<E>::value) error_code(E e) noexcept : error_code(make_error_code(e)) {}

    void assign(int value, const error_category& category) noexcept { *this = error_code(value, category); }
    void clear() noexcept { *this = error_code(); }
    int value() const noexcept { return value_; }
    const error_category& category() const noexcept { return *category_; }
    error_condition default_error_condition() const noexcept { return category_->default_error_condition(value_); }
    string message() const { return category_->message(value_); }
    explicit operator bool() const noexcept { return value_ != 0; }

    friend bool operator==(const error_code& a, const error_code& b) noexcept { return a.value_ == b.value_ && a.category_ == b.category_; }
    friend bool operator!=(const error_code& a, const error_code& b) noexcept { return !(a == b); }
    friend bool operator<(const error_code& a, const error_code& b) noexcept {
        return a.category_ == b.category_ ? a.value_ < b.value_ : a.category() < b.category();
    }
    friend bool operator==(const error_code& a, const error_condition& b) noexcept {
        return a.category().equivalent(a.value_, b) || b.category().equivalent(a, b.value());
    }
    friend bool operator!=(const error_code& a, const error_condition& b) noexcept { return !(a == b); }
    template <class T> friend basic_ostream<char, T>& operator<<(basic_ostream<char, T>& out, const error_code& code) {
        return out << code.category().name() << ':' << code.value_;
    }
};

inline error_condition error_category::default_error_condition(int code) const noexcept { return error_condition(code, *this); }
inline bool error_category::equivalent(int code, const error_condition& condition) const noexcept { return default_error_condition(code) == condition; }
inline bool error_category::equivalent(const error_code& code, int condition) const noexcept { return *this == code.category() && code.value() == condition; }

class system_error : public runtime_error {
    error_code code_;

public:
    system_error(error_code code = error_code()) : runtime_error(code.message()), code_(code) {}
    system_error(error_code code, const string& what) : runtime_error(what + ": " + code.message()), code_(code) {}
    system_error(int value, const error_category& category) : system_error(error_code(value, category)) {}
    system_error(int value, const error_category& category, const string& what) : system_error(error_code(value, category), what) {}
    const error_code& code() const noexcept { return code_; }
};

} // namespace std
