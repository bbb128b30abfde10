// Checks expansions in bases, initializers, using-declarations, nested patterns and recursive functions.
#include <cstdio>
#include <utility>

void format(const char *text) { std::printf("%s\n", text); }
void put(int n) { std::printf("%d", n); }
void put(double x) { std::printf("%g", x); }
void put(const char *s) { std::printf("%s", s); }
template <class T, class... Rest> void format(const char *text, T value, Rest... rest) {
    while (*text != '%') std::putchar(*text++);
    put(value);
    format(text + 1, rest...);
}

template <class T> struct Slot { T value; Slot(T v) : value(v) {} T get(T) const { return value; } };
template <class... T> struct Slots : Slot<T>... {
    Slots(T... v) : Slot<T>(v)... {}
    using Slot<T>::get...;
};

template <class... T> int sum(T... x) { return (0 + ... + x); }
template <class... T> int nested(T... x) { return sum(sum(x...) * x...); }
template <class... T> void table(T... x) {
    int i = 0;
    int values[] = {0, (x * ++i)...};
    for (int v : values) std::printf("%d ", v);
    std::printf("of %zu\n", sizeof...(x));
}

template <class... A> struct Zip {
    template <class... B> static int sizes(B...) { return sum(int(sizeof(A) * sizeof(B))...); }
};
template <class... T> int count(T...) { return sizeof...(T); }
template <class... T> int by_pointers(const T *...p) { return sum(*p...); }
template <std::size_t... I> void squares(std::index_sequence<I...>) { table(int(I * I)...); }

int main() {
    format("% + % is %!", 1, 2.5, "three and a half");
    Slots<int, double, const char *> slots(4, 5.5, "six");
    format("% % %", slots.get(0), slots.get(0.0), slots.get(""));
    table(5, 6, 7);
    squares(std::make_index_sequence<4>());
    int a = 1;
    short b = 2;
    format("% % % %", nested(1, 2, 3), Zip<char, int>::sizes(1.0, b), count<long, long>(1, 2, 'c'), by_pointers(&a, &b));
}
