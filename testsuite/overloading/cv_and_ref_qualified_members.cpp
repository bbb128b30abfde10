// Checks const, volatile, & and && members on operators, conversions and virtual functions.
#include <cstdio>

struct Probe {
    const char *cv() { return "plain"; }
    const char *cv() const { return "const"; }
    const char *cv() volatile { return "volatile"; }
    const char *cv() const volatile { return "const volatile"; }
    const char *ref() & { return "&"; }
    const char *ref() const & { return "const&"; }
    const char *ref() && { return "&&"; }
    const char *ref() const && { return "const&&"; }
    const char *only() const & { return "only const&"; }
    const char *inside() && { return ref(); }
    const char *operator+(int) & { return "lvalue +"; }
    const char *operator+(int) && { return "rvalue +"; }
    operator int() const & { return 1; }
    operator int() && { return 2; }
    virtual const char *who() & { return "Probe&"; }
    virtual const char *who() && { return "Probe&&"; }
};

struct Child : Probe {
    using Probe::who;
    const char *who() && override { return "Child&&"; }
};
struct Owner { Probe probe; Probe many[2]; };

static const Probe make_const() { return {}; }

int main() {
    Probe p;
    const Probe c{};
    volatile Probe v;
    const volatile Probe &cv = p;
    std::printf("%s, %s, %s, %s\n", p.cv(), c.cv(), v.cv(), cv.cv());
    std::printf("%s %s %s %s\n", p.ref(), c.ref(), Probe().ref(), make_const().ref());
    std::printf("%s, %s, %s\n", Probe().only(), Probe().inside(), Probe().cv());
    std::printf("%s, %s\n", p + 1, Probe() + 1);
    int from_lvalue = p, from_rvalue = Probe();
    std::printf("%d %d\n", from_lvalue, from_rvalue);
    Child child;
    Probe &base = child;
    std::printf("%s %s %s\n", base.who(), static_cast<Probe &&>(base).who(), Child().ref());
    std::printf("%s %s %s\n", Owner().probe.ref(), Owner().many[1].ref(), (&p)->ref());
}
