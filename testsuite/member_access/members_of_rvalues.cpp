// Checks that a data member of an rvalue is an xvalue, a static one an lvalue, and an enumerator a prvalue.
#include <cstdio>

struct Part {
    int n;
    Part(int v) : n(v) {}
    Part(const Part &o) : n(o.n) { std::printf("copied "); }
    Part(Part &&o) : n(o.n) { std::printf("moved "); }
};

struct Whole {
    Part part{1};
    Part array[2] = {2, 3};
    const Part fixed{4};
    static Part shared;
    enum Kind { only = 6 };
    Whole *self() { return this; }
};
Part Whole::shared{5};

struct Plain { int numbers[3]; char text[4]; };
static Plain plain() { return {{7, 8, 9}, "abc"}; }
static Whole make() { return {}; }
static void take(Part p) { std::printf("%d\n", p.n); }
const char *kind(const Whole::Kind &) { return "lvalue"; }
const char *kind(Whole::Kind &&) { return "rvalue"; }
static int bump(int &&n) { return ++n; }

int main() {
    Whole w;
    take(w.part);
    take(make().part);
    take(static_cast<Whole &&>(w).part);
    take(make().array[1]);
    take(make().fixed);
    take(make().shared);
    take(make().self()->part);
    take((w.part.n ? make() : make()).part);
    std::printf("%s %d\n", kind(w.only), w.only);
    std::printf("%d %s %d\n", plain().numbers[2], plain().text, bump(plain().numbers[0]));
    std::printf("%d\n", bump(static_cast<Whole &&>(w).part.n));
    std::printf("%d\n", w.part.n);
}
