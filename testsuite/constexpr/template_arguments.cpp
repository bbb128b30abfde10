// Template arguments are the same exactly if their values are equivalent, however they were computed.
#include <cstdio>

template <auto V> int& counter() {
    static int count;
    return count;
}

struct Row { int cells[5]; };
struct Text { char letters[4]; };
union Either { int a, b; };
struct Base { int x, y; };
struct Derived : Base {};
int global, other, array[2];

constexpr Row filled(int n) {
    Row row;
    for (int& cell : row.cells) cell = n;
    return row;
}

int main() {
    ++counter<Row{}>(), ++counter<Row{{0, 0}}>(), ++counter<filled(0)>(), ++counter<Row{{1, 1, 1, 1, 1}}>();
    ++counter<Text{"a\xff"}>(), ++counter<Text{{'a', -1}}>();
    ++counter<Either{.a = 0}>(), ++counter<Either{}>(), ++counter<Either{.b = 0}>();
    ++counter<0.0>(), ++counter<-0.0>(), ++counter<1.0 - 1>();
    ++counter<&global>(), ++counter<&*&global>(), ++counter<&other>(), ++counter<array>();
    ++counter<&Base::x>(), ++counter<&Derived::x>(), ++counter<&Base::y>();
    ++counter<1>(), ++counter<1u>(), ++counter<true>(), ++counter<3 - 2>();
    std::printf("%d %d %d\n", counter<Row{}>(), counter<filled(1)>(), counter<Text{"a\xff"}>());
    std::printf("%d %d %d %d\n", counter<Either{}>(), counter<0.0>(), counter<&global>(), counter<array>());
    std::printf("%d %d\n", counter<&Base::x>(), counter<1>());
}
