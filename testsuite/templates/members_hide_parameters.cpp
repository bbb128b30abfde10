// Checks which of a member and a template parameter hides the other, which conversion templates hide a base's, and
// '<' after a dependent name among template arguments.
#include <cstdio>
#include <type_traits>

template <int N> struct Axes {};
template <int Given> struct Space {
    enum { Size = Given + 1 };
    using Unit = char;
    int count(Axes<Size>);
    template <class Own> int width();
};
template <int Size> int Space<Size>::count(Axes<Size>) { return Size; }
template <int Given> template <class Unit> int Space<Given>::width() { return sizeof(Unit); }

template <class T> struct Box {
    int from;
};
struct Base {
    template <class X> operator Box<X>() const { return {1}; }
};
struct Derived : Base {
    template <class Y>
        requires(sizeof(Y) > 1)
    operator Box<Y>() const { return {2}; }
};

template <class A, class B> struct Less : std::bool_constant<A::value < B::value> {};

template <class A, std::enable_if_t<A::value < 3, int> = 0> int small() { return 1; }

template <bool B> constexpr std::enable_if_t<B, int> only_if = 0;
template <class T> constexpr bool is_small = requires { only_if<sizeof(T) == 1>; };

int main() {
    Box<int> box = Derived();
    std::printf("%d %d %d\n", Space<2>().count({}), Space<2>().width<int>(), box.from);
    std::printf("%d\n", small<std::true_type>());
    std::printf("%d %d %d\n", Less<std::false_type, std::true_type>::value, is_small<char>, is_small<int>);
}
