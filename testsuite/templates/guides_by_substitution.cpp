// Checks implicit deduction guides whose parameters name members of the class, and the guides of aliases.
#include <concepts>
#include <cstdio>
#include <map>
#include <string>
#include <tuple>
#include <type_traits>
#include <vector>

#define SAME(x, ...) std::printf("%d", int(std::is_same_v<decltype(x), __VA_ARGS__>))

template <class T> struct Members {
    static_assert(!std::is_pointer_v<T>);
    using pointer = const T *;
    using count = std::conditional_t<(sizeof(T) > 4), long, int>;
    template <class U> using if_small = std::enable_if_t<(sizeof(U) < sizeof(T)), int>;
    Members(pointer, count) {}
    Members(T, char *) {}
    template <class U, if_small<U> = 0> Members(T, U, U) {}
};

template <class... Ts> struct Pack {
    using sizes = std::tuple<std::integral_constant<int, sizeof(Ts) + 1>...>;
    template <class U>
        requires(std::convertible_to<U, Ts> && ...)
    Pack(sizes, U, Ts...) {}
};

template <class T> struct Checked {
    Checked(T, int) requires std::integral<T> {}
    template <std::floating_point U> Checked(T *, U) {}

private:
    template <class U> static constexpr bool fits() { return sizeof(U) == 1; }

public:
    template <class U, std::enable_if_t<fits<U>(), int> = 0> Checked(T, U, U) {}
};

template <class A, class B> struct Pair {
    A a;
    B b;
    Pair(A a, B b) : a(a), b(b) {}
};
template <class T> using Twin = Pair<T, T>;
template <class X, class Y> using Flipped = Pair<Y *, X>;
template <std::integral T> using Counted = Pair<T, double>;
template <class T> using Numbers = std::vector<T>;
template <class V> using ByName = std::map<std::string, V>;
template <class T> constexpr bool counts = requires(T t) { Counted(t, 1); };

template <class T> struct Point {
    T x, y;
    int tag[2];
};
template <class T, int N> struct Text {
    T letters[N];
};
template <class T> using Spot = Point<T>;

template <class... Ts> struct Values {
    template <Ts... values> struct Of {
        static void show() { (std::printf(" %zu:%d", sizeof(decltype(values)), int(values)), ...); }
    };
};

int main() {
    double d = 0;
    int n = 0;
    SAME(Members(&d, 1), Members<double>);
    SAME(Members(1.0, 'a', 'b'), Members<double>);
    using Five = std::integral_constant<int, 5>;
    using Two = std::integral_constant<int, 2>;
    SAME(Pack(std::tuple<Five, Two>(), 1, 2, 'c'), Pack<int, char>);
    SAME(Checked(1L, 2), Checked<long>);
    SAME(Checked(&n, 2.0), Checked<int>);
    SAME(Checked(d, 'a', 'b'), Checked<double>);
    std::puts("");

    SAME(Twin(1, 2), Pair<int, int>);
    SAME(Flipped(&d, 'c'), Pair<double *, char>);
    SAME(Counted(1, 2), Pair<int, double>);
    SAME((Numbers{1.5, 2.5}), std::vector<double>);
    std::printf(" %d %d\n", counts<int>, counts<float>);

    SAME((Point{1.0, 2.0, 3, 4}), Point<double>);
    SAME((Point{.x = 'a', .y = 'b', .tag = {}}), Point<char>);
    SAME(Text{"abc"}, Text<char, 4>);
    SAME((Text{{1, 2}}), Text<int, 2>);
    SAME((Spot{1, 2, {}}), Point<int>);

    Values<char, long, bool>::Of<65, 2, true>::show();
    std::puts("");
}
