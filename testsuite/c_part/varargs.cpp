// Checks variadic functions, members and constructors, default promotions, va_copy and vprintf.
#include <cstdarg>
#include <cstdio>

struct Pair { int a; double b; };
enum Color { red, green, blue };

static void show(const char *kinds, ...) {
    va_list args;
    va_start(args, kinds);
    for (; *kinds; ++kinds) {
        switch (*kinds) {
        case 'i': std::printf("%d ", va_arg(args, int)); break;
        case 'd': std::printf("%g ", va_arg(args, double)); break;
        case 's': std::printf("%s ", va_arg(args, const char *)); break;
        case 'p': std::printf("%g ", va_arg(args, Pair).b); break;
        case 'n': std::printf("%d ", va_arg(args, void *) == nullptr); break;
        }
    }
    va_end(args);
    std::puts("");
}

struct Log {
    int sum = 0;
    Log(int count...) {
        std::va_list args;
        va_start(args, count);
        while (count--) sum += va_arg(args, int);
        va_end(args);
    }
    void write(const char *format, std::va_list args) const {
        std::va_list again;
        va_copy(again, args);
        std::printf("%d: ", std::vsnprintf(nullptr, 0, format, again));
        va_end(again);
        std::vprintf(format, args);
    }
    virtual void print(const char *format, ...) const {
        std::va_list args;
        va_start(args, format);
        write(format, args);
        va_end(args);
    }
};

static const char *fallback(...) { return "ellipsis"; }
static const char *fallback(long) { return "long"; }

int main() {
    short s = -2;
    show("iiiidsnp", 'a', s, true, blue, 1.5f, "text", nullptr, Pair{1, 2.5});
    const Log &log = Log(3, 10, 20, 30);
    log.print("sum %d of %s\n", log.sum, "three");
    std::printf("%s %s %s\n", fallback(1), fallback("x"), fallback());
}
