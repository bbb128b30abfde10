// Destructors run on every way out of a scope. The C spells each of those calls out.
#include <cstdio>

class Lock {
    const char *name;

public:
    explicit Lock(const char *what) : name(what) { std::printf("lock %s\n", name); }
    Lock(const Lock &) = delete;
    ~Lock() { std::printf("unlock %s\n", name); }
};

static int find(const int *rows, int count, int wanted) {
    Lock table("table");
    for (int i = 0; i < count; i++) {
        if (rows[i] < 0)
            continue;
        Lock row("row");
        // Leaving here releases both locks, the newer one first.
        if (rows[i] == wanted)
            return i;
    }
    return -1;
}

int main() {
    int rows[] = {4, -1, 7};
    std::printf("found at %d\n", find(rows, 3, 7));
}
