// Checks one polymorphic class and a chain that overrides and adds functions, sharing one vptr.
#include <cstdio>

struct Root {
    Root() { std::printf("Root sees %s\n", name()); }
    virtual const char *name() const { return "Root"; }
    const char *indirect() const { return name(); }
};

struct Middle : Root {
    Middle() { std::printf("Middle sees %s %d\n", indirect(), extra()); }
    const char *name() const override { return "Middle"; }
    virtual int extra() const { return 1; }
    virtual int extra(int n) const { return n; }
};

struct Skips : Middle {};

struct Leaf final : Skips {
    int n = 3;
    Leaf() { std::printf("Leaf sees %s %d\n", indirect(), extra()); }
    const char *name() const { return "Leaf"; }
    int extra() const override { return n + Skips::extra() + Middle::extra(10); }
};

int main() {
    Root root;
    Middle middle;
    Skips skips;
    Leaf leaf;
    const Root *all[] = {&root, &middle, &skips, &leaf};
    for (const Root *r : all) std::printf("%s %s %s\n", r->name(), r->Root::name(), (*r).indirect());
    const Middle &m = leaf;
    std::printf("%d %d %d\n", m.extra(), m.extra(5), m.Middle::extra());
    std::printf("%zu %zu %zu\n", sizeof root, sizeof skips, sizeof leaf);
    std::printf("%d\n", static_cast<const void *>(all[3]) == &leaf);
}
