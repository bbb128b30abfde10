// An explicit conversion function to std::string serves casts and direct-initialization, and nothing else.
#include <cstdio>
#include <string>
#include <type_traits>
struct Name {
    explicit operator std::string() const { return "ada"; }
};
struct Holder {
    std::string text;
    Holder(const Name &name) : text(name) {}
};
int main() {
    Name n;
    std::puts(static_cast<std::string>(n).c_str());
    std::string s(n);
    std::puts(s.c_str());
    std::printf("%s %s %s\n", std::string{n}.c_str(), ((std::string)n).c_str(), Holder(n).text.c_str());
    std::printf("%d %d %d\n", std::is_constructible_v<std::string, Name>, std::is_convertible_v<Name, std::string>,
                std::is_assignable_v<std::string &, Name>);
}
