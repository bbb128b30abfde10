// Iterators over the characters of a stream buffer [istreambuf.iterator], [ostreambuf.iterator].
#pragma once
#include <bits/iterator.h>
#include <iosfwd>

namespace std {

template <class C, class T = char_traits<C>> class istreambuf_iterator {
public:
    using iterator_category = input_iterator_tag;
    using value_type = C;
    using difference_type = streamoff;
    using pointer = C*;
    using reference = C;
    using char_type = C;
    using traits_type = T;
    using int_type = int;
    using streambuf_type = basic_streambuf<C, T>;
    using istream_type = basic_istream<C, T>;

    constexpr istreambuf_iterator() noexcept {}
    istreambuf_iterator(istream_type& in) noexcept : buf_(in.rdbuf()) {}
    istreambuf_iterator(streambuf_type* buf) noexcept : buf_(buf) {}

    C operator*() const { return C(__current()); }
    istreambuf_iterator& operator++() {
        buf_->sbumpc();
        kept_ = -1;
        return *this;
    }
    istreambuf_iterator operator++(int) {
        istreambuf_iterator old = *this;
        old.kept_ = buf_->sbumpc();
        kept_ = -1;
        return old;
    }
    bool equal(const istreambuf_iterator& other) const { return (__current() < 0) == (other.__current() < 0); }
    friend bool operator==(const istreambuf_iterator& a, const istreambuf_iterator& b) { return a.equal(b); }
    friend bool operator!=(const istreambuf_iterator& a, const istreambuf_iterator& b) { return !a.equal(b); }

private:
    streambuf_type* buf_ = nullptr;
    int kept_ = -1; // the character that a postfix increment stepped over

    int __current() const { return kept_ < 0 && buf_ ? buf_->sgetc() : kept_; }
};

template <class C, class T = char_traits<C>> class ostreambuf_iterator {
public:
    using iterator_category = output_iterator_tag;
    using value_type = void;
    using difference_type = ptrdiff_t;
    using pointer = void;
    using reference = void;
    using char_type = C;
    using traits_type = T;
    using streambuf_type = basic_streambuf<C, T>;
    using ostream_type = basic_ostream<C, T>;

    ostreambuf_iterator(ostream_type& out) noexcept : buf_(out.rdbuf()) {}
    ostreambuf_iterator(streambuf_type* buf) noexcept : buf_(buf) {}

    ostreambuf_iterator& operator=(C c) {
        if (buf_ && buf_->sputc(c) < 0) buf_ = nullptr;
        return *this;
    }
    ostreambuf_iterator& operator*() { return *this; }
    ostreambuf_iterator& operator++() { return *this; }
    ostreambuf_iterator& operator++(int) { return *this; }
    bool failed() const noexcept { return !buf_; }

private:
    streambuf_type* buf_; // null once a write has failed
};

} // namespace std
