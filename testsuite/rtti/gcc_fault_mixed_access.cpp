// g++: libstdc++ misses a virtual base that has both a public and a protected path; libc++abi finds it.
// The path that gives most access counts ([class.paths]).
#include <cstdio>

struct Shared { int value = 7; virtual ~Shared() {} };
struct Repeated {};
struct Hidden : virtual Shared, Repeated {};
struct Thrown : Repeated, virtual Shared, protected Hidden {};

struct Open : virtual Shared {};
struct Side { int side = 8; };
struct Crossed : Open, Side, protected virtual Shared {};

int main() {
    try {
        throw Thrown();
    } catch (const Shared &shared) {
        std::printf("reference %d\n", shared.value);
    } catch (...) {
        std::puts("no match");
    }
    Thrown thrown;
    try {
        throw &thrown;
    } catch (Shared *shared) {
        std::printf("pointer %d\n", shared->value);
    } catch (...) {
        std::puts("no match");
    }
    Crossed crossed;
    Shared *shared = static_cast<Open *>(&crossed);
    Side *side = dynamic_cast<Side *>(shared);
    std::printf("across %d\n", side ? side->side : -1);
}
