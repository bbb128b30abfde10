// Checks that local statics are built on first passage only, and destroyed in reverse order among atexit handlers.
#include <cstdio>
#include <cstdlib>

struct Noisy {
    int id;
    Noisy(int i) : id(i) { std::printf("make %d\n", id); }
    ~Noisy() { std::printf("drop %d\n", id); }
};

static int remember(int n) {
    static int first = n;
    return first;
}

static Noisy &inner() { static Noisy n(1); return n; }
static Noisy &outer() { static Noisy n(inner().id + 1); return n; }

static void branches(int which) {
    if (which == 0) { static Noisy n(10); }
    if (which == 1) { static Noisy n[2] = {11, 12}; }
    if (which == 2) { static Noisy never(13); }
    static const Noisy &bound = Noisy(20 + which);
    std::printf("bound %d\n", bound.id);
}

class Registry {
    Registry() { std::puts("registry"); }
    ~Registry() { std::printf("registry had %d\n", uses); }
public:
    int uses = 0;
    static Registry &instance() { static Registry only; return only; }
};

static void handler() { std::puts("atexit handler"); }
static Noisy global(0);

int main() {
    std::printf("%d\n", remember(4));
    std::printf("%d\n", remember(5));
    outer();
    std::atexit(handler);
    branches(1);
    branches(0);
    branches(1);
    for (int i = 0; i < 3; i++) {
        static int calls = std::puts("once") * 0;
        Registry::instance().uses += ++calls;
    }
    Noisy automatic(99);
    std::exit(3);
}
