// Checks that dynamic_cast follows public paths only, and that one public path to a virtual base is enough.
#include <cstdio>

struct A { virtual ~A() {} };
struct B { virtual ~B() {} };
struct Inner : A { int n = 7; };

struct HidesA : private A, public B { A *a() { return this; } };
struct GuardsA : protected A { A *a() { return this; } };
struct HidesInner : private Inner, public B { A *a() { return this; } };

struct Closed : private virtual A {};
struct Open : public virtual A {};
struct Both : Closed, Open {};

static const char *outcome(const void *p) { return p ? "found" : "null"; }

int main() {
    HidesA hides;
    B *b = &hides;
    std::printf("down from private: %s\n", outcome(dynamic_cast<HidesA *>(hides.a())));
    std::printf("across from private: %s\n", outcome(dynamic_cast<B *>(hides.a())));
    std::printf("across to private: %s\n", outcome(dynamic_cast<A *>(b)));
    std::printf("down from public: %s\n", outcome(dynamic_cast<HidesA *>(b)));
    std::printf("whole from private: %d\n", dynamic_cast<void *>(hides.a()) == &hides);
    GuardsA guards;
    std::printf("down from protected: %s\n", outcome(dynamic_cast<GuardsA *>(guards.a())));
    HidesInner inner;
    std::printf("within a private base: %d\n", dynamic_cast<Inner *>(inner.a())->n);
    std::printf("out of a private base: %s\n", outcome(dynamic_cast<HidesInner *>(inner.a())));
    Both both;
    A *a = static_cast<Open *>(&both);
    std::printf("one public path: %s\n", outcome(dynamic_cast<Both *>(a)));
    std::printf("to the closed side: %s\n", outcome(dynamic_cast<Closed *>(a)));
}
