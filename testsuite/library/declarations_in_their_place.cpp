// Checks that a declaration of the library means what it did at its #include, however late a program names it.
namespace early {
extern "C" int puts(const char *);
}

#include <cstdlib>
#pragma pack(push, 1)
#include <utility>
#pragma pack(pop)
#include <cstdio>
#include <functional>
extern "C" {
#include <string.h>
}

// The library's text keeps the macros that it had.
#undef EOF
#define EOF 7

template <class T> int looks_early(T value) { return std::abs(value); }
#include <string>

struct Key {
    int value;
};
template <> struct std::hash<Key> {
    size_t operator()(Key key) const { return size_t(key.value); }
};

namespace late {
extern "C" int putchar(int);
}

int main() {
    early::puts("early");
    std::puts("library");
    late::putchar('!');
    std::pair<char, int> packed = {'a', 1};
    std::string text = "four";
    std::printf(" %d %d %d", int(sizeof packed), std::char_traits<char>::eof(), EOF);
    std::printf(" %d %d %d\n", looks_early(-2), int(std::hash<Key>()({9})), int(strlen(text.c_str())));
}
