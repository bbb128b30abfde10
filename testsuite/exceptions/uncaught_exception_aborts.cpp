// Checks that an exception which no handler matches aborts the program, without static destructors.
#include <cstdio>
#include <exception>

struct Fatal : std::exception {
    const char *what() const noexcept override { return "nobody handles this"; }
};

struct Static { ~Static() { std::puts("not reached"); std::fflush(stdout); } } object;

static void work(int n) {
    std::printf("work %d\n", n);
    std::fflush(stdout);
    if (n == 1) throw n;
    if (n == 2) throw Fatal();
}

int main() {
    for (int i = 0; i < 4; i++) {
        try {
            work(i);
        } catch (int n) {
            std::printf("recovered from %d\n", n);
        }
    }
}
