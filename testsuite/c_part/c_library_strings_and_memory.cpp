// Checks string.h, ctype.h and stdlib.h in both spellings, with their C++ overloads and callbacks.
#include <cctype>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <limits.h>
#include <stdio.h>
#include <string.h>

struct Entry {
    char word[12];
    int length;
    static int compare(const void *a, const void *b) {
        return std::strcmp(static_cast<const Entry *>(a)->word, static_cast<const Entry *>(b)->word);
    }
};

static const char *constness(char *) { return "mutable"; }
static const char *constness(const char *) { return "const"; }

int main() {
    char line[] = "pear, Apple;fig  kiwi";
    const char *fixed = line;
    printf("%s %s\n", constness(std::strchr(line, 'f')), constness(std::strstr(fixed, "fig")));
    Entry *entries = static_cast<Entry *>(std::calloc(1, sizeof(Entry)));
    std::size_t count = 0;
    for (char *word = strtok(line, ",; "); word; word = std::strtok(NULL, ",; ")) {
        entries = (Entry *)std::realloc(entries, (count + 1) * sizeof *entries);
        std::memset(&entries[count], 0, sizeof(Entry));
        for (char *c = word; *c; c++) *c = char(std::toupper(*c));
        std::memcpy(entries[count].word, word, strlen(word));
        entries[count++].length = int(std::strlen(word));
    }
    std::qsort(entries, count, sizeof(Entry), Entry::compare);
    for (size_t i = 0; i < count; i++) fprintf(stdout, "%-6s%d\n", entries[i].word, entries[i].length);
    Entry key = {"KIWI", 0};
    void *hit = std::bsearch(&key, entries, count, sizeof key, &Entry::compare);
    printf("%td\n", static_cast<Entry *>(hit) - entries);
    std::free(entries);
    char *end;
    errno = 0;
    long big = std::strtol("99999999999999999999x", &end, 10);
    printf("%d %d %s\n", big == LONG_MAX, errno == ERANGE, end);
    std::div_t parts = std::div(17, 5);
    printf("%d %d %ld %g\n", parts.quot, parts.rem, std::abs(-5000000000L), std::atof("2.5"));
    printf("%d %d\n", std::isdigit('4') != 0, !std::isspace('x'));
    return EXIT_SUCCESS;
}
