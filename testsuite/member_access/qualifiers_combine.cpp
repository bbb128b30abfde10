// Checks that a member takes the union of its own and the object's qualifiers, except const on a mutable or static one.
#include <cstdio>

static const char *cv(int *) { return "-"; }
static const char *cv(const int *) { return "c"; }
static const char *cv(volatile int *) { return "v"; }
static const char *cv(const volatile int *) { return "cv"; }

struct Inner { int n = 0; mutable int m = 0; };
struct Base { int inherited = 0; };

struct Fields : virtual Base {
    int plain = 0;
    const int constant = 0;
    volatile int changing = 0;
    mutable int loose = 0;
    mutable volatile int loose_changing = 0;
    int array[2] = {};
    int *pointer = &plain;
    Inner inner;
    mutable Inner loose_inner;
    static int shared;
    const char *from_const() const { return cv(&plain); }
    const char *from_volatile() volatile { return cv(&loose); }
};
int Fields::shared;

#define ROW(o)                                                                                      \
    std::printf("%s %s %s %s %s | %s %s %s %s %s | %s %s\n", cv(&o.plain), cv(&o.constant),         \
                cv(&o.changing), cv(&o.loose), cv(&o.loose_changing), cv(o.array), cv(o.pointer),   \
                cv(&o.inner.n), cv(&o.inner.m), cv(&o.loose_inner.n), cv(&o.shared), cv(&o.inherited))

int main() {
    Fields f;
    const Fields &c = f;
    volatile Fields &v = f;
    const volatile Fields &both = f;
    ROW(f);
    ROW(c);
    ROW(v);
    ROW(both);
    c.loose = 1;
    c.inner.m = 2;
    c.loose_inner = Inner{3, 4};
    *c.pointer = 5;
    std::printf("%d %d %d %d %s %s\n", f.loose, f.inner.m, f.loose_inner.n, f.plain, f.from_const(), f.from_volatile());
}
