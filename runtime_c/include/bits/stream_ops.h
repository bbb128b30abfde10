// The ways in which a stream reaches its characters. A stream calls them through a table, so that a program gets
// only the kind that it uses: the standard streams need no stream buffer until rdbuf() asks for one, and only a
// stream over a program's own buffer needs try blocks.
#pragma once
#include <cstdio>
#include <streambuf>

namespace std {

struct __stream_ops {
    bool (*put)(ios& stream, char c);
    bool (*write)(ios& stream, const char* s, streamsize n);
    bool (*flush)(ios& stream);
    int (*peek)(ios& stream);
    int (*take)(ios& stream);
    streamsize (*read)(ios& stream, char* s, streamsize n);
};

inline int __whence(int from) { return from == ios_base::beg ? SEEK_SET : from == ios_base::cur ? SEEK_CUR : SEEK_END; }

// What rdbuf() gives for a standard stream: a stream buffer that passes everything on to stdio at once.
class __stdio_buf : public streambuf {
public:
    static inline int __last_taken = -1; // from stdin, for sungetc

    explicit __stdio_buf(FILE* file) : __file(file) {}

    static streambuf* __standard(FILE* file) {
        static __stdio_buf in(stdin), out(stdout), err(stderr);
        return file == stdin ? &in : file == stdout ? &out : &err;
    }

private:
    FILE* __file;

    int underflow() override { return ungetc(getc(__file), __file); }
    int uflow() override { return __last_taken = getc(__file); }
    streamsize xsgetn(char* s, streamsize n) override {
        n = fread(s, 1, n, __file);
        __last_taken = n ? (unsigned char)s[n - 1] : -1;
        return n;
    }
    int pbackfail(int c) override {
        c = ungetc(c == -1 ? __last_taken : c, __file);
        __last_taken = -1;
        return c;
    }
    int overflow(int c) override { return c == -1 ? sync() : putc(c, __file); }
    streamsize xsputn(const char* s, streamsize n) override { return fwrite(s, 1, n, __file); }
    int sync() override { return fflush(__file) ? -1 : 0; }
    streampos seekoff(streamoff offset, int from, int) override {
        return fseek(__file, offset, std::__whence(from)) ? -1 : ftell(__file);
    }
    streampos seekpos(streampos pos, int which) override { return seekoff(pos, ios_base::beg, which); }
};

// The buffer of cin after sync_with_stdio(false). It reads a line at a time, so that a terminal still works.
class __stdin_buf : public streambuf {
    char line_[4096];                // the first character is the last of the line before, for sungetc
    size_t used_ = sizeof line_ - 1; // how many after it may be other than newlines

protected:
    // fgets does not say how much it read, and the text may hold zeros. In room that is full of newlines, the
    // first newline is either the line's own, with the terminator after it, or has the terminator before it.
    int underflow() override {
        if (gptr() != egptr()) return (unsigned char)*gptr();
        char *text = line_ + 1, *start = gptr() && gptr() != eback() ? line_ : text;
        if (start == line_) line_[0] = gptr()[-1];
        setg(start, text, text);
        __memset(text, '\n', used_);
        if (!fgets(text, sizeof line_ - 3, stdin)) return -1;
        char* newline = static_cast<char*>(__memchr(text, '\n', sizeof line_ - 2));
        setg(start, text, newline[1] == '\0' ? newline + 1 : newline - 1);
        used_ = egptr() - text + 1;
        return (unsigned char)*text;
    }
    int pbackfail(int c) override {
        if (c == -1 || gptr() == eback()) return -1;
        gbump(-1);
        return (unsigned char)(*gptr() = char(c));
    }
    streampos seekoff(streamoff offset, int from, int) override {
        if (from == ios_base::cur) offset -= egptr() - gptr();
        if (fseek(stdin, offset, std::__whence(from)) != 0) return -1;
        setg(nullptr, nullptr, nullptr);
        return ftell(stdin);
    }
    streampos seekpos(streampos pos, int which) override { return seekoff(pos, ios_base::beg, which); }
};

} // namespace std
