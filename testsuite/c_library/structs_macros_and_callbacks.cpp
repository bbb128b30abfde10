// The types, variables and macros of the C headers, in both spellings.
#include <assert.h>
#include <cerrno>
#include <csetjmp>
#include <csignal>
#include <cstdarg>
#include <cstddef>
#include <cstdio>
#include <cstring>
#include <ctime>
#include <stdlib.h>

struct Record {
    char tag;
    double value;
    explicit operator bool() const { return tag != 0; }
};

void say(const char *format, ...) {
    std::va_list arguments;
    va_start(arguments, format);
    std::vfprintf(stdout, format, arguments);
    va_end(arguments);
}

const char *constness(char *) { return "mutable"; }
const char *constness(const char *) { return "const"; }
int ascending(const void *a, const void *b) { return *static_cast<const int *>(a) - *static_cast<const int *>(b); }

volatile std::sig_atomic_t received;
void handler(int number) { received = number; }
std::jmp_buf way_back;

int main() {
    Record record{'r', 1};
    assert(record);
    say("%zu %zu %zu\n", offsetof(Record, value), sizeof(std::tm), alignof(std::max_align_t));

    errno = 0;
    strtol("99999999999999999999", NULL, 10);
    say("%d %ld %ld\n", errno == ERANGE, div(7L, 2L).rem, abs(-5000000000L));

    char *copy = strdup("key=value");
    say("%s %s %s\n", std::strchr(copy, '='), constness(std::strchr(copy, '=')), constness(std::strstr("ab", "b")));
    free(copy);

    int numbers[] = {3, 1, 2};
    qsort(numbers, 3, sizeof numbers[0], ascending);
    say("%d %d %d\n", numbers[0], numbers[1], numbers[2]);

    std::time_t second_day = 86400;
    std::tm date = {};
    date = *std::gmtime(&second_day);
    char text[32];
    std::strftime(text, sizeof text, "%Y-%m-%d", &date);
    say("%s %d\n", text, date.tm_wday);

    std::signal(SIGINT, handler);
    std::raise(SIGINT);
    say("%d %d\n", received == SIGINT, std::signal(SIGTERM, SIG_IGN) != SIG_ERR);

    if (setjmp(way_back) == 0) std::longjmp(way_back, 1);
    say("%d\n", std::to_integer<int>(std::byte{3} << 2 | std::byte{1}));
}
