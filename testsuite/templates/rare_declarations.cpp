// Checks member deduction guides, replaced partial specializations, redeclared aliases and lists of expanded parameters.
// g++: it has no partial specializations of variable templates in a class, nor expanded template template parameters
#include <cstdio>
#include <type_traits>

template <class T> struct Outer {
    template <class U> struct Cell {
        Cell(...) {}
    };
    template <class U> Cell(U) -> Cell<U *>;

    template <class U> struct Kind {
        static constexpr int value = 0;
    };
    template <class U> struct Kind<U *> {
        static constexpr int value = 1;
    };
    enum class Colour { red = sizeof(T) };
};

template <> template <class U> struct Outer<char>::Kind<U *> {
    static constexpr int value = 2;
};
template <> enum class Outer<char>::Colour { green = 7 };

template <class T> using Pointer = T *;
template <class U> using Pointer = U *;

template <class...> struct List {};
template <class> struct One {};
template <class> struct Two {};
template <template <class> class... Templates> struct Applied {
    template <class> static constexpr bool matches = false;
    template <class... Ts> static constexpr bool matches<List<Templates<Ts>...>> = true;
};

template <int> struct Small {};
template <long> struct Large {};
template <class... Ts> struct Typed {
    template <template <Ts> class... Holders> static constexpr int count = sizeof...(Holders);
    template <Ts... values> struct Sum {
        static constexpr double value = (values + ...);
    };
};

template <class T> struct Base {
    static constexpr int size = sizeof(T);
};
struct Both : Base<char>, Base<short> {
    static constexpr int other = Base<int>::size;
};

template <char...> int operator""_digits() { return 0; }
template <> int operator""_digits<'4', '2'>() { return 1; }

int main() {
    Outer<int>::Cell cell = 'c';
    std::printf("%d\n", int(std::is_same_v<decltype(cell), Outer<int>::Cell<Pointer<char>>>));
    std::printf("%d %d\n", Outer<int>::Kind<int *>::value, Outer<char>::Kind<int *>::value);
    std::printf("%d %d\n", int(Outer<int>::Colour::red), int(Outer<char>::Colour::green));
    std::printf("%d %d\n", Applied<One, Two>::matches<List<One<int>, Two<char>>>, Applied<One, Two>::matches<List<Two<int>, Two<char>>>);
    std::printf("%d %g\n", Typed<int, long>::count<Small, Large>, Typed<int, char>::Sum<1, 'a'>::value);
    std::printf("%d %d %d\n", Both::other, 42_digits, 43_digits);
}
