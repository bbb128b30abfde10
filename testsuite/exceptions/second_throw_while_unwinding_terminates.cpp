// Checks that an exception leaving a destructor during unwinding terminates, although a handler waits for it.
#include <cstdio>
#include <cstdlib>
#include <exception>

struct Bomb {
    ~Bomb() noexcept(false) {
        std::printf("throwing with %d in flight\n", std::uncaught_exceptions());
        throw 2;
    }
};

static void handler() {
    std::puts("terminate");
    std::fflush(stdout);
    std::_Exit(5);
}

static void work(bool fail) {
    Bomb bomb;
    if (fail) throw 1;
}

int main() {
    std::set_terminate(handler);
    for (int i = 0; i < 2; i++) {
        try {
            work(i);
        } catch (int n) {
            std::printf("caught %d\n", n);
        }
    }
}
