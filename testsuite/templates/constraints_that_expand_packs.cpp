// Checks a concept before a parameter pack that names a pack of the enclosing class.
#include <concepts>
#include <cstdio>

template <class... Ts> struct Row {
    template <std::same_as<Ts>... Us> static int exact(Us...) { return 1; }
    static int exact(...) { return 0; }
    static int close(std::convertible_to<Ts> auto &&...items) { return sizeof...(items); }
};

int main() {
    using Two = Row<int, char>;
    std::printf("%d %d %d\n", Two::exact(1, 'c'), Two::exact('c', 1), Two::close(1.0, 2));
}
