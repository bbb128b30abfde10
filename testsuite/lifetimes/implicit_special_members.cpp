// Checks which copy and move members are implicitly declared, and what they do to bases, members and arrays.
#include <cstdio>

struct Trace {
    char id;
    Trace(char c = '?') : id(c) {}
    Trace(const Trace &o) : id(o.id) { std::printf("copy(%c) ", id); }
    Trace(Trace &&o) noexcept : id(o.id) { std::printf("move(%c) ", id); }
    Trace &operator=(const Trace &o) { std::printf("copy=(%c) ", id = o.id); return *this; }
    Trace &operator=(Trace &&o) noexcept { std::printf("move=(%c) ", id = o.id); return *this; }
};

struct All : Trace { int n = 1; Trace array[2][1] = {{'a'}, {'b'}}; All() : Trace('B') {} };
struct HasDestructor { Trace t{'d'}; ~HasDestructor() {} };
struct CopyOnly { Trace t{'c'}; CopyOnly() = default; CopyOnly(const CopyOnly &) = default; CopyOnly &operator=(const CopyOnly &) = default; };
struct Mixed { CopyOnly old; Trace fresh{'f'}; };
struct ConstMember { const Trace t{'k'}; };
struct OutOfLine { Trace t{'o'}; OutOfLine() = default; OutOfLine(OutOfLine &&); };
OutOfLine::OutOfLine(OutOfLine &&) = default;

struct Greedy {
    Greedy() {}
    Greedy(Greedy &) { std::printf("non-const copy "); }
};
struct HoldsGreedy { Greedy g; };

struct Forgets : Trace {
    Forgets() : Trace('x') {}
    Forgets(const Forgets &) : Trace() {}
};

#define MOVE(x) static_cast<decltype(x) &&>(x)
#define EXERCISE(T) { T a; T b = a; T c = MOVE(a); b = c; c = MOVE(b); std::puts(#T); }

int main() {
    EXERCISE(All)
    EXERCISE(HasDestructor)
    EXERCISE(CopyOnly)
    EXERCISE(Mixed)
    ConstMember k;
    ConstMember k2 = MOVE(k);
    OutOfLine o;
    OutOfLine o2 = MOVE(o);
    HoldsGreedy g;
    [[maybe_unused]] HoldsGreedy g2 = g;
    Forgets f;
    Forgets f2 = f;
    std::printf("%c %c %c\n", k2.t.id, o2.t.id, f2.id);
}
