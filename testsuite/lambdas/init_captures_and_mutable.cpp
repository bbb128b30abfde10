// Checks init-captures, state kept by mutable lambdas, and copies and moves of captured objects.
#include <cstdio>
#include <utility>

struct Trace {
    int n;
    Trace(int v) : n(v) {}
    Trace(const Trace &o) : n(o.n + 10) { std::printf("copy%d ", n); }
    Trace(Trace &&o) : n(o.n + 100) { std::printf("move%d ", n); }
    ~Trace() { std::printf("~%d ", n); }
    const char *which() { return "mutable"; }
    const char *which() const { return "const"; }
};

static auto counter(int step) { return [count = 0, step]() mutable { return count += step; }; }

int main() {
    auto first = counter(2);
    first();
    auto second = first;
    first();
    std::printf("%d %d\n", first(), second());
    int x = 4;
    int y = [&r = x, x = x + 1] { r += 2; return x * 2; }();
    std::printf("%d %d\n", x, y);
    {
        Trace t(1);
        auto copied = [t] { return t.which(); };
        auto moved = [t = std::move(t)]() mutable { return t.which(); };
        auto built = [t = Trace(2)] { return t.n; };
        auto again = copied;
        auto stolen = std::move(built);
        std::printf("%s %s %d\n", again(), moved(), stolen());
    }
    std::puts("");
    {
        const Trace fixed(3);
        Trace pair[2] = {4, 5};
        std::printf("%s ", [fixed]() mutable { return fixed.which(); }());
        std::printf("%s ", [&pair] { return pair[0].which(); }());
        std::printf("%d ", [pair] { return pair[1].n; }());
    }
    std::puts("");
}
