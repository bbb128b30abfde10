// Checks the lifetime of objects and temporaries in the conditions and steps of if, while, for, do and switch.
#include <cstdio>

struct Probe {
    int n;
    Probe(int v) : n(v) { std::printf("+%d ", n); }
    ~Probe() { std::printf("-%d ", n); }
    explicit operator bool() const { return n % 10 != 0; }
    int get() const { return n; }
};
struct Selector : Probe { using Probe::Probe; operator int() const { return n; } };

static void chain(int k) {
    if (Probe a = k * 10) std::printf("first ");
    else if (Probe(k).get() == 1) std::printf("second ");
    else if (Probe b(k + 5); b.n == 7) { std::printf("third "); return; }
    else std::printf("last ");
    std::printf("after ");
}

int main() {
    for (int k = 1; k <= 3; k++) { chain(k); std::puts(""); }
    int n = 3;
    while (Probe p = n--) {
        if (p.n == 2) continue;
        std::printf("body ");
    }
    std::puts("");
    for (int i = 0; Probe(i).get() < 3; i += Probe(100).get() / 100) {
        if (i == 1) continue;
        std::printf("body ");
    }
    std::puts("");
    for (int i = 8; Probe p = i; i++) {
        Probe inner(50);
        if (i == 8) continue;
    }
    std::puts("");
    n = 2;
    do {
        if (n == 2) continue;
        std::printf("body ");
    } while (Probe(--n));
    std::puts("");
    for (int i = 1; i < 4; i++) {
        switch (Selector s = i) {
        case 1: std::printf("one "); break;
        case 2: continue;
        }
        std::printf("next ");
    }
    switch (Probe(4).get()) { case 4: std::puts("four"); }
}
