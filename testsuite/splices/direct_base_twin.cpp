// direct_base.cpp without reflection. A wrapper stands for the direct base, which plain C++ cannot name.
#include <cstdio>

struct Count { int n; };
struct Direct : Count {};
struct Holder : Count { int inner() const { return n; } };
struct Both : Direct, Holder { int own; };

int mix() {
    Both both = {{{2}}, {{5}}, 7};
    Count &count = static_cast<Direct &>(both);
    count.n += 1;
    both.own += 1;
    return 100 * count.n + 10 * both.inner() + both.own;
}

const char *kind(Count &) { return "lvalue"; }
const char *kind(const Count &) { return "const lvalue"; }
const char *kind(Count &&) { return "xvalue"; }

int main() {
    Both both = {{{2}}, {{5}}, 7};
    const Both *view = &both;
    std::printf("%d\n", mix());
    std::printf("%s, %s, %s\n", kind(static_cast<Direct &>(both)), kind(static_cast<const Direct &>(*view)),
                kind(static_cast<Direct &&>(Both{})));
    Holder &holder = both;
    std::printf("%d %d\n", holder.inner(), &holder == &static_cast<Holder &>(both));
}
