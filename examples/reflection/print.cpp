// One function prints any object: its bases, then its members, private ones included.
// flags: -std=c++26
// g++: it has no reflection
#include <cstdio>
#include <meta>
#include <type_traits>

void print(int n) { std::printf("%d", n); }
void print(double x) { std::printf("%g", x); }
void print(const char *text) { std::printf("\"%s\"", text); }

template <class T>
    requires std::is_class_v<T>
void print(const T &object) {
    constexpr auto everything = std::meta::access_context::unchecked();
    std::printf("%s{", std::meta::identifier_of(^^T).data());
    const char *separator = "";
    template for (constexpr auto part : std::define_static_array(std::meta::subobjects_of(^^T, everything))) {
        std::printf("%s", separator);
        if constexpr (!std::meta::is_base(part)) std::printf("%s: ", std::meta::identifier_of(part).data());
        print(object.[:part:]);
        separator = ", ";
    }
    std::printf("}");
}

struct Named { const char *name = "origin"; };
struct Point { int x = 1, y = 2; };
class Marker : virtual Named, Point { double size = 0.5; };

int main() {
    print(Marker());
    std::printf("\n");
}
