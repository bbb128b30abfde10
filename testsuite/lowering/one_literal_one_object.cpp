// Constants that point into one string literal point into one object, however long it is.
#include <cstdio>
#include <string_view>

#define LINE "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"
#define PAGE LINE LINE LINE LINE LINE LINE LINE LINE LINE LINE

constexpr std::string_view text = PAGE PAGE PAGE PAGE PAGE PAGE PAGE PAGE "|tail";
constexpr std::string_view tail = text.substr(text.find('|'));

constexpr const char *word = "prefix";
constexpr const char *suffix = word + 3;

struct Range {
    const char *begin, *end;
};
constexpr Range whole(const char *s) { return {s, s + 5}; }
constexpr Range range = whole("hello");

consteval const char *second(const char *s) { return s + 1; }

int main() {
    std::printf("%td\n", tail.data() - text.data());
    std::printf("%td %td\n", suffix - word, second(word) - word);
    std::printf("%td\n", range.end - range.begin);
    constexpr const char *local = "local";
    std::printf("%d\n", [] { return local; }() == local);
}
