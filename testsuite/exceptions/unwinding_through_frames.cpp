// Checks that a throw destroys the live locals of each frame and loop, and skips what was not yet built.
#include <cstdio>

struct Guard {
    int id;
    Guard(int i) : id(i) { std::printf("+%d ", id); }
    ~Guard() { std::printf("-%d ", id); }
};

static int maybe(int step, int failing) {
    if (step == failing) throw step;
    return step;
}

static int inner(int failing) {
    Guard a(10);
    maybe(1, failing);
    for (int i = 2; maybe(i, failing) < 4; i++) {
        Guard b(10 * i);
        if (i == 2) continue;
        Guard c(maybe(5, failing));
    }
    switch (Guard d(60); maybe(6, failing)) {
    case 6: { Guard e(70); maybe(7, failing); }
    }
    return maybe(8, failing) + a.id;
}

static int no_locals(int failing) { return inner(failing) + 1; }

static void recurse(int depth) {
    Guard g(depth);
    if (depth == 3) throw "bottom";
    recurse(depth + 1);
    std::printf("not reached ");
}

int main() {
    for (int failing = 0; failing <= 8; failing++) {
        int result = -1;
        try {
            Guard outer(0);
            result = no_locals(failing);
        } catch (int step) {
            std::printf("caught %d ", step);
        }
        std::printf("result %d\n", result);
    }
    try { recurse(1); } catch (const char *text) { std::puts(text); }
}
