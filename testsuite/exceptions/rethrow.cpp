// Checks that throw; keeps the object and its dynamic type, from helpers and from nested handlers.
#include <cstdio>

#pragma GCC diagnostic ignored "-Wcatch-value"

struct Base {
    int notes = 0;
    virtual const char *name() const { return "Base"; }
    virtual ~Base() { std::printf("~Base(%d) ", notes); }
};
struct Derived : Base { const char *name() const override { return "Derived"; } };

static void classify() {
    try {
        throw;
    } catch (const Derived &d) {
        std::printf("derived(%d) ", d.notes);
    } catch (const Base &b) {
        std::printf("base(%d) ", b.notes);
    } catch (int n) {
        std::printf("int(%d) ", n);
    }
}

static void layer(int how) {
    try {
        throw Derived();
    } catch (Base &b) {
        b.notes++;
        if (how == 0) throw;
        if (how == 1) throw b;
        if (how == 2) throw 7;
        try { throw 8; } catch (...) { classify(); }
        classify();
        std::printf("still %s ", b.name());
        throw;
    } catch (int) {
        std::printf("a sibling handler never sees it ");
    }
}

int main() {
    for (int how = 0; how < 4; how++) {
        try { layer(how); } catch (...) { classify(); }
        std::puts("");
    }
    try {
        try { throw Derived(); } catch (Base copy) { copy.notes = 5; throw; }
    } catch (...) { classify(); }
    try {
        try { throw 1; } catch (int &n) { n = 2; throw; }
    } catch (...) { classify(); }
    std::puts("");
}
