// Checks that the C draws no warning for functions named like gcc's built-in ones, or for a copy that is only written.
#include <cstdio>

struct Row { int cells[2]; };
struct Empty {};
struct Tagged { Empty tag; int n; Tagged(int value) : n(value) {} };

static void log(const char *text) { std::puts(text); }
static long abs(long a, long b) { return a > b ? a - b : b - a; }
static void scribble(Row copy, int i) { copy.cells[i] = 1; }

int main() {
    log("logged");
    scribble({}, 1);
    Tagged first(3);
    Tagged second = first;
    std::printf("%ld %d\n", abs(2, 5), second.n);
}
