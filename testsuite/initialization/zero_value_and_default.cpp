// Checks zero-, value- and default-initialization by building objects over memory that is not zero.
#include <cstdio>
#include <cstring>
#include <new>

struct Plain { int a; double b; int *p; int Plain::*member; };
struct Mixed { int a; int b = 2; };
struct Defaulted { int a; Defaulted() = default; };
struct Virtual { int a; virtual int f() { return a + 1; } };
struct Shared : virtual Mixed { int c; };
struct Lists {
    int n, array[3];
    Plain plain;
    Mixed mixed;
    Lists() : n(), array(), plain(), mixed{} {}
};
struct FromBase : Mixed { int own; FromBase() : Mixed(), own{} {} };

alignas(16) static unsigned char arena[128];
static void *dirty() { return std::memset(arena, 0x5a, sizeof arena); }

struct Partial { int set, unset; Partial() : set(1) {} };
static Partial static_partial;
static Plain static_plain;

int main() {
    Plain *p = new (dirty()) Plain();
    std::printf("%d %g %d %d\n", p->a, p->b, p->p == nullptr, p->member == nullptr);
    Mixed *m = new (dirty()) Mixed();
    std::printf("%d %d\n", m->a, m->b);
    std::printf("%d\n", (new (dirty()) Defaulted())->a);
    std::printf("%d\n", (new (dirty()) Virtual{})->f());
    Shared *s = new (dirty()) Shared();
    std::printf("%d %d %d\n", s->a, s->b, s->c);
    Lists *l = new (dirty()) Lists;
    std::printf("%d %d %d %d %d\n", l->n, l->array[2], l->plain.a, l->mixed.a, l->mixed.b);
    FromBase *f = new (dirty()) FromBase;
    std::printf("%d %d %d\n", f->a, f->b, f->own);
    int *numbers = new (dirty()) int[4]{7};
    std::printf("%d %d\n", numbers[0], numbers[3]);
    std::printf("%d %d %d\n", static_partial.set, static_partial.unset, static_plain.member == nullptr);
    for (int i = 0; i < 2; i++) {
        int fresh[3]{};
        Virtual v = Virtual();
        std::printf("%d %d\n", fresh[1]++, v.a++);
    }
}
