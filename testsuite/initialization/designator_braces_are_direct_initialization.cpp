// g++: version 12 copy-initializes.
// Braces right after a designator may use an explicit constructor.
#include <cstdio>
#include <string>
struct Only {
    explicit Only() = default;
};
struct Rec {
    Only o;
    std::string s;
};
int main() {
    std::string_view v = "abc";
    Rec r{.o{}, .s{v}};
    puts(r.s.c_str());
}
