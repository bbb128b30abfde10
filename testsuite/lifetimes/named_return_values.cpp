// Checks named-return elision where g++ does it, and the implicit move or copy where it cannot.
#include <cstdio>

struct Value {
    int n;
    Value(int v) : n(v) { std::printf("+%d ", n); }
    Value(const Value &o) : n(o.n) { std::printf("copy%d ", n); }
    Value(Value &&o) : n(o.n) { o.n = -o.n; std::printf("move%d ", n); }
    ~Value() { std::printf("~%d ", n); }
};
struct Larger : Value { Larger() : Value(7) {} };
struct Wrapper { Value inside; Wrapper(Value &&v) : inside(static_cast<Value &&>(v)) {} };

static Value single() { Value before(10), v(1), after(11); v.n += 0; return v; }
static Value twice(bool early) { Value v(2); if (early) return v; v.n++; return v; }
static Value either(bool first) { Value a(4), b(5); if (first) return a; return b; }
static Value ternary(bool first) { Value a(4), b(5); return first ? a : b; }
static Value sliced() { Larger l; return l; }
static Value constant() { const Value v(8); return v; }
static Value persistent() { static Value v(9); return v; }
static Value through_reference() { Value v(12); Value &r = v; return r; }
static Value member() { Wrapper w(13); return w.inside; }
static Wrapper converted() { Value v(14); return v; }
static Value chained() { Value v = single(); v.n = 15; return v; }

struct Watcher { Value &watched; ~Watcher() { watched.n += 100; } };
static Value watched() { Value v(16); Watcher w{v}; return v; }
static int scalar() { Value v(17); Watcher w{v}; return v.n; }

static void show(const Value &v) { std::printf("= %d\n", v.n); }

int main() {
    show(single());
    show(twice(true));
    show(twice(false));
    show(either(true));
    show(ternary(false));
    show(sliced());
    show(constant());
    show(persistent());
    show(through_reference());
    show(member());
    show(converted().inside);
    show(chained());
    show(watched());
    std::printf("= %d\n", scalar());
}
