// Checks when the exception object is built, copied and destroyed, on every way out of a handler.
#include <cstdio>

struct Error {
    int id;
    Error(int i) : id(i) { std::printf("+%d ", id); }
    Error(const Error &o) : id(o.id + 10) { std::printf("copy%d ", id); }
    ~Error() { std::printf("-%d ", id); }
};

static int returns() {
    try { throw Error(1); } catch (Error &e) { Error local(2); return e.id; }
}

static Error returns_copy() {
    try { throw Error(3); } catch (const Error &e) { return e; }
}

static void jumps() {
    for (int i = 4; i < 8; i++) {
        try {
            throw Error(i);
        } catch (Error copy) {
            if (i == 4) continue;
            if (i == 6) break;
            std::printf("end ");
        }
    }
    try { throw Error(8); } catch (...) { goto out; }
    std::printf("not reached ");
out:
    std::puts("out");
}

int main() {
    std::printf("= %d\n", returns());
    std::printf("= %d\n", returns_copy().id);
    jumps();
    Error named(9);
    try { Error local(1); throw named; } catch (Error &e) { std::printf("same %d ", &e == &named); }
    std::puts("");
    try { throw Error(2); } catch (Error) { std::printf("unnamed "); }
    std::puts("");
    try { throw Error(Error(3).id + 1); } catch (...) { std::printf("any "); }
    std::puts("");
}
