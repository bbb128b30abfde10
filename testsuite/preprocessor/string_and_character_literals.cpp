// Checks raw strings, prefixes, escapes and concatenation, where C would read the same spelling differently.
#include <cstddef>
#include <cstdio>

static void bytes(const char *text, std::size_t size) {
    for (std::size_t i = 0; i < size; i++)
        std::printf("%02x ", static_cast<unsigned char>(text[i]));
    std::puts("");
}
#define BYTES(literal) bytes(literal, sizeof literal)
#define NAME wrong

static const char *kind(char) { return "char"; }
static const char *kind(wchar_t) { return "wchar_t"; }
static const char *kind(char8_t) { return "char8_t"; }
static const char *kind(char16_t) { return "char16_t"; }
static const char *kind(char32_t) { return "char32_t"; }

int main() {
    std::puts(R"(C:\new\table "quoted" NAME)");
    std::puts(R"end(holds )" and )en" too)end");
    std::puts(R"(first \
#define second
  third)");
    std::puts(R"(what??! ??/ ??=)");
    std::puts("joined ?" "?! and ?\?/");
    BYTES("\x41" "B");
    BYTES("\1" "23");
    BYTES("\1234\0z");
    BYTES("\a\b\f\v\?\'\xff");
    BYTES("\u00e9\u0041é\U0001F600");
    BYTES("a\n" R"(\n)");
    std::printf("%s %s %s %s %s\n", kind('a'), kind(L'a'), kind(u8'a'), kind(u'a'), kind(U'a'));
    std::printf("%zu %zu %zu %zu\n", sizeof u8"é", sizeof u"\U0001F600", sizeof U"ab", sizeof("a" L"b"));
    const char16_t *pair = u"\U0001F600";
    const char8_t *narrow = u8"é";
    std::printf("%x %x %x\n", unsigned(pair[0]), unsigned(pair[1]), unsigned(narrow[0]));
    std::printf("%d %d %d\n", '\377', int(L'\u20ac'), int(LR"(\x)"[1]));
    std::printf("%zu %c %c\n", sizeof 'a', "abc"[1], 2["abc"]);
}
