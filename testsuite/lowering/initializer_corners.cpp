// Initializers that have no direct spelling in C.
#include <cstdio>
#include <cstdarg>
#include <cstring>
#include <new>
struct P { int x, y; };
struct Self { int a = 1; int b = a + 1; Self* me = this; };
struct Outer { Self s; int c = s.b * 2; char name[8] = "hi"; P ps[3] = {{1, 2}}; };
union U { int i; float f; char c[8]; };
struct Anon { union { int i; char c; }; int tail; Anon() : c('x'), tail(2) {} };
struct Ref { const int& r; const int (&a)[2]; };
struct Arr { int v[3]; Arr() : v{1, 2} {} Arr(int) : v() {} };
struct NonPod { int n; NonPod() : n(5) {} };
struct Mixed { int z; NonPod p; };
struct Base { int b; }; struct Der : Base { int d; };
int total(int n, ...) { va_list ap, copy; va_start(ap, n); va_copy(copy, ap); int s = 0; while (n--) s += va_arg(copy, int); va_end(copy); va_end(ap); return s; }
int by_ref(va_list& ap) { return va_arg(ap, int); }
int forward_list(int n, ...) { va_list ap; va_start(ap, n); int r = by_ref(ap) + n; va_end(ap); return r; }
int via_param(va_list ap) { va_list c; va_copy(c, ap); int r = by_ref(c); va_end(c); return r; }
int outer_list(int n, ...) { va_list ap; va_start(ap, n); int r = via_param(ap); va_end(ap); return r; }
P swapped(P p) { return {p.y, p.x}; }
void* self_pointer = &self_pointer;
int main() {
    Outer o{}; printf("%d %d %d %s %d %d\n", o.s.b, o.c, o.s.me == &o.s, o.name, o.ps[0].y, o.ps[2].x);
    U u = {}, w = {7}; printf("%d %d\n", u.i, w.i);
    Anon an; printf("%c %d\n", an.c, an.tail);
    int two[2] = {3, 4}; Ref r{5, two}; printf("%d %d\n", r.r, r.a[1]);
    Arr a, b(0); a = b; Arr c = a; printf("%d %d\n", Arr().v[1], c.v[0]);
    Mixed m = Mixed(); printf("%d %d\n", m.z, m.p.n);
    Der d{{1}, 2}, e{d, 3}; printf("%d %d\n", e.b, e.d);
    printf("%d %d %d\n", total(3, 1, 2, 3), forward_list(1, 4), outer_list(0, 6));
    P p{1, 2}; p = {p.y, p.x}; p = swapped(p); printf("%d %d %d\n", p.x, p.y, swapped(p).x);
    char* s = new char[6]{"abc"}; int* z = new int[4](); int* q = new int[4]{1, 2}; printf("%s %d %d %d\n", s, s[5], z[3], q[1] + q[3]); delete[] s; delete[] z; delete[] q;
    alignas(NonPod) char buffer[sizeof(NonPod) * 2]; NonPod* np = new (buffer) NonPod[2]; printf("%d\n", np[1].n);
    int* none = new (std::nothrow) int[3]{9}; printf("%d\n", none[0]); delete[] none;
    union { int i; unsigned char bytes[4]; }; i = 258; printf("%d\n", bytes[1]);
    static union { long l; double dd; }; printf("%ld %d\n", l, self_pointer == &self_pointer);
    void* me = &me; int n = sizeof(n); printf("%d %d\n", me == &me, n);
    const int& lit = 3; int&& rv = n + 1; rv++; const P& pr = P{4, 5}; printf("%d %d %d\n", lit, rv, pr.y);
    int zero[0 + 1] = {}; auto [x, y] = p; auto [a0, a1] = two; printf("%d %d %d %d %d\n", zero[0], x, y, a0, a1);
    const int* cp = new const int(4); delete cp; int* empty = new int[0]; delete[] empty;
}
