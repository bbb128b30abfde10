// Checks that the target type picks a function out of an overload set in every context.
#include <cstdio>

int scale(int n) { return n * 2; }
double scale(double x) { return x / 2; }
int scale(int a, int b) noexcept { return a * b; }
void refused(char) = delete;
void refused(int) { std::puts("refused(int)"); }

struct Tool {
    static int make(int n) { return n + 100; }
    static int make(const char *) { return -1; }
    int use() { return 1; }
    int use() const { return 2; }
    int use(int n) { return n; }
};

struct Callbacks { int (*whole)(int); double (*real)(double); };
int call(int (*f)(int, int)) { return f(6, 7); }
double call(double (&f)(double), double x) { return f(x); }
auto chosen() -> int (*)(int) { return scale; }

struct V { int n; };
V operator+(V a, V b) { return {a.n + b.n}; }
V operator+(V a) { return {a.n * 10}; }

int main() {
    int (*whole)(int) = scale;
    double (&real)(double) = scale;
    std::printf("%d %g\n", whole(5), real(5));
    whole = &Tool::make;
    std::printf("%d %d %g %d\n", whole(1), call(scale), call(scale, 3), chosen()(4));
    Callbacks callbacks = {scale, (&scale)};
    std::printf("%d %g\n", callbacks.whole(1), callbacks.real(1));
    std::printf("%g %d\n", static_cast<double (*)(double)>(scale)(9), (&scale)(2, 4));
    int (Tool::*loose)() = &Tool::use;
    int (Tool::*fixed)() const = &Tool::use;
    auto with = static_cast<int (Tool::*)(int)>(&Tool::use);
    Tool tool;
    std::printf("%d %d %d\n", (tool.*loose)(), (tool.*fixed)(), (tool.*with)(3));
    V (*binary)(V, V) = operator+;
    V (*unary)(V) = &operator+;
    std::printf("%d\n", unary(binary({1}, {2})).n);
    void (*allowed)(int) = refused;
    allowed('c');
}
