// A generic lambda is not instantiated for the argument that the lambda beside it takes.
#include <cstdio>
struct Box {
    int n;
};
template <class... F> struct Any : F... {
    using F::operator()...;
};
template <class... F> Any(F...) -> Any<F...>;
int main() {
    Any a{[](const Box &b) { std::printf("box %d\n", b.n); }, [](const auto &x) { std::printf("%d\n", x + 1); }};
    const Box b{3};
    a(b);
    a(4);
}
