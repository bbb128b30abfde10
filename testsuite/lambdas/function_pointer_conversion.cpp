// Checks captureless lambdas as function pointers: C callbacks, tables, unary plus and generic ones.
#include <cstdio>
#include <cstdlib>

struct Result { int n; ~Result() { std::printf("~Result %d\n", n); } };
struct Command { const char *name; int (*run)(int, int); };

static const Command commands[] = {
    {"add", [](int a, int b) { return a + b; }},
    {"max", [](auto a, auto b) { return a > b ? a : b; }},
    {"first", [](int a, int) noexcept { return a; }},
};

static void with_context(void (*callback)(void *, int), void *context) { callback(context, 21); }
template <class F> void adapt(F f) {
    with_context([](void *p, int n) { (*static_cast<F *>(p))(n); }, &f);
}

static int apply(int n, int (*f)(int) = [](int x) { return -x; }) { return f(n); }
template <class R, class A> int parameter_size(R (*)(A)) { return sizeof(A); }

int main() {
    for (auto &c : commands) std::printf("%s %d\n", c.name, c.run(3, 4));
    int values[] = {5, 2, 8};
    std::qsort(values, 3, sizeof(int), [](const void *a, const void *b) {
        return *static_cast<const int *>(a) - *static_cast<const int *>(b);
    });
    std::atexit([] { std::puts("at exit"); });
    int total = values[0];
    adapt([&](int n) { total += n; });
    std::printf("%d %d %d\n", total, apply(1), apply(2, [](int x) { return x * x; }));

    auto count = [] { static int n; return ++n; };
    auto pointer = +count;
    count();
    std::printf("%d\n", pointer());
    pointer = total > 0 ? [] { return 7; } : [] { return 8; };
    std::printf("%d %d\n", pointer(), parameter_size(+[](short) {}));
    Result (*make)(Result) = [](Result r) { return Result{r.n + 1}; };
    std::printf("%d\n", make({1}).n);
}
