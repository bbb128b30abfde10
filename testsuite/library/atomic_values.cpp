// std::atomic of integers, pointers, floating-point numbers and small structs, in one thread.
#include <atomic>
#include <climits>
#include <cstdio>

struct Pair {
    short a, b;
};
static std::atomic<unsigned long> counter{5};
static std::atomic_flag busy = ATOMIC_FLAG_INIT;

int main() {
    counter++;
    counter += 4;
    std::printf("%lu ", counter.fetch_sub(3, std::memory_order_relaxed));
    std::printf("%lu ", counter |= 8);
    std::atomic_int n(INT_MAX);
    std::printf("%d ", ++n);
    int expected = 3;
    bool replaced = n.compare_exchange_strong(expected, 7);
    std::printf("%d %d ", replaced, expected);
    while (!n.compare_exchange_weak(expected, 7)) {}
    std::printf("%d\n", n.load());

    long cells[4] = {1, 2, 3, 4};
    std::atomic<long*> cursor{cells};
    cursor += 3;
    std::atomic<double> real{1.5};
    real.store(real * 2);
    std::atomic<Pair> pair{Pair{1, 2}};
    Pair old = pair.exchange({3, 4});
    std::atomic<signed char> small{-128};
    std::printf("%ld %g %d %d %d %zu\n", *--cursor, real.load(), old.b, pair.load().a, --small, alignof(std::atomic<Pair>));
    bool first = busy.test_and_set(), second = busy.test_and_set();
    busy.clear();
    std::printf("%d %d %d\n", first, second, busy.test());
}
