// Throws through a few frames and catches by a base class, again and again.
#include <cstdio>
#include <stdexcept>

static long cleanups;
struct Guard {
    ~Guard() { cleanups++; }
};

static int descend(int n, int depth) {
    Guard guard;
    if (depth > 0) return descend(n, depth - 1) + 1;
    if (n % 2) throw std::out_of_range("odd");
    return n % 7;
}

int main() {
    long sum = 0;
    for (int i = 0; i < 200000; i++) {
        try {
            sum += descend(i, i % 5);
        } catch (const std::exception& e) {
            sum += e.what()[0];
        }
    }
    std::printf("%ld %ld\n", sum, cleanups);
}
