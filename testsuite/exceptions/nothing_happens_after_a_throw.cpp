// Checks that no store, call or branch uses the result of a call that threw.
#include <cstdio>

struct Big { int cells[4]; };
struct Object { int n = 1; virtual int get(int k) { std::puts("get ran"); return k; } virtual ~Object() {} };

static int number() { throw 1; }
static bool truth() { throw 2; }
static int &reference() { throw 3; }
static Object *pointer() { throw 4; }
static Big big() { throw 5; }
static int effect(int n) { std::puts("effect ran"); return n; }
struct Converts { operator int() const { throw 6; } int operator[](int) const { throw 7; } };

static int global = 100;

#define ATTEMPT(...) try { __VA_ARGS__; std::puts("no throw"); } catch (int n) { std::printf("%d: %d %d %d\n", n, x, global, b.cells[0]); }

int main() {
    int x = 10;
    Big b = {{20}};
    Object object;
    ATTEMPT(x = number())
    ATTEMPT(global += 1000 / number())
    ATTEMPT(effect(number()))
    ATTEMPT(x = truth() ? effect(1) : effect(2))
    ATTEMPT(x = truth() || effect(1))
    ATTEMPT(x = (number(), effect(1)))
    ATTEMPT(reference()++)
    ATTEMPT(x = reference())
    ATTEMPT(x = pointer()->get(1))
    ATTEMPT(x = pointer()->n)
    ATTEMPT(object.get(number()))
    ATTEMPT(delete pointer())
    ATTEMPT(b = big())
    ATTEMPT(x = big().cells[1])
    ATTEMPT(x = Converts())
    ATTEMPT(b.cells[Converts()[0]] = 0)
    ATTEMPT(while (!truth()) x++)
    ATTEMPT(do x++; while (truth()))
    ATTEMPT(for (;; number()) x++)
    ATTEMPT(switch (number()) { default: x = 0; })
    ATTEMPT(x = x > 0 ? throw 8 : 0)
    ATTEMPT(x = x < 0 ? throw 9 : 50)
}
