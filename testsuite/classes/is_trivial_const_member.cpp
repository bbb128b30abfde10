// A default constructor that is deleted can still be trivial.
#include <cstdio>
#include <type_traits>
struct C {
    const int c;
};
struct R {
    int &r;
};
struct Nested {
    C parts[2];
};
struct Initialized {
    const int c = 1;
};
struct WithoutDefault {
    WithoutDefault(int);
};
struct HoldsWithoutDefault {
    WithoutDefault part;
};
int main() {
    printf("%d %d %d\n", std::is_trivial_v<C>, std::is_trivial_v<R>, std::is_trivial_v<Nested>);
    printf("%d %d %d\n", std::is_trivial_v<Initialized>, std::is_trivial_v<WithoutDefault>, std::is_trivial_v<HoldsWithoutDefault>);
    printf("%d\n", std::is_trivially_default_constructible_v<C>);
}
