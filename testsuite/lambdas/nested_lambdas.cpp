// Checks captures that pass through several lambdas, currying, and lambdas in loops and local classes.
#include <cstdio>

static auto compose = [](auto f, auto g) { return [=](auto x) { return f(g(x)); }; };

int main() {
    int a = 1, b = 1, c = 1;
    auto outer = [a, &b, &c]() mutable {
        auto inner = [&a, b, &c]() mutable {
            std::printf("%d %d %d\n", a, b, c);
            a = b = c = 4;
        };
        a = b = c = 3;
        inner();
        std::printf("%d %d %d\n", a, b, c);
    };
    a = b = c = 2;
    outer();
    std::printf("%d %d %d\n", a, b, c);

    auto through = [=] { return [&] { return [=] { return a * 100 + c; }(); }(); };
    a = 9;
    std::printf("%d\n", through());

    auto volume = [](int x) { return [x](int y) { return [x, y](int z) { return x * y * z; }; }; };
    auto base = volume(2)(3);
    std::printf("%d %d\n", base(4), base(5));
    auto half = [](double x) { return x / 2; };
    std::printf("%g\n", compose(half, compose(base, base))(1));

    int total = 0;
    for (int i = 1; i <= 3; i++) {
        [&, i] {
            for (int j = 0; j < 5; j++) {
                if (j == i) return;
                total += [&] { return i * j; }();
            }
        }();
    }
    auto made = [total] {
        struct Local { int n; int twice() const { return [this] { return 2 * n; }(); } };
        return Local{total};
    }();
    std::printf("%d\n", made.twice());
}
