// Temporaries, throws and jumps in the unusual places of statements.
#include <cstdio>
#include <cstdlib>
#include <csetjmp>
#include <cassert>
struct L { int id; L(int i) : id(i) { printf("+%d ", id); } ~L() { printf("-%d ", id); } operator int() const { return id; } };
struct P { int x, y; };
int sum(const P& p) { return p.x + p.y; }
int duff(int n) { int s = 0; switch (n % 2) { case 0: do { s += L(1); case 1: s += L(2); } while ((n -= 2) > 0); } return s; }
int tries(int n) {
    for (int i = 0;; i++) {
        try { L a(i); if (i == 0) continue; if (i == 1) throw i; if (i == n) break; if (i == 3) goto out; }
        catch (int) { L h(9); if (n == 0) return h; continue; }
    }
    return -1;
out:
    return -2;
}
int thrower(bool b) { return b ? throw 1, 0 : 5; }
const L& choose(bool b, const L& l) { return b ? l : throw 2; }
void nothing() {}
void voids(bool b) { b ? nothing() : (void)printf("v "); b ? void() : nothing(); return b ? nothing() : nothing(); }
int function_try(int n) try { if (n) throw n; return 0; } catch (int k) { return k; }
jmp_buf env;
[[noreturn]] void die(int n) { throw n; }
int after(int n) { if (n) return 1; die(3); }
int main() {
    printf("%d\n", duff(3)); printf("%d\n", tries(2)); printf("%d\n", tries(0)); printf("%d\n", tries(7));
    try { printf("%d ", thrower(false)); L l(1); printf("%d ", choose(true, l).id); choose(false, l); } catch (int n) { printf("c%d\n", n); }
    voids(false); printf("%d\n", function_try(4));
    switch (L(2)) { case 2: printf("two "); default: ; }
    switch (int k = L(3)) case 3: printf("%d ", k);
    if (L a = 0) puts("no"); else if (L b = a + 1) printf("%d ", b.id); else puts("no");
    for (int i = 0, j = 5; i < j; i += L(2), j--) ;
    for (L a(1), b(2); a.id < 2; a.id++) printf("in ");
    assert(sum(P{1, 2}) == 3 && "message"); assert(L(4));
    if (setjmp(env) == 0) longjmp(env, 1); else puts("jumped");
    try { after(0); } catch (...) { puts("died"); }
    int i = 0; while (i++ < 2 && L(i)) {} do ; while (L(0));
    (L(5), L(6)); L(7), nothing(); L{8};
    puts("");
}
