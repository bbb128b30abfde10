// Every kind of statement in constant evaluation.
#include <cstdio>

constexpr int collatz(long long n) {
    int steps = 0;
    while (n != 1) {
        n = n % 2 ? 3 * n + 1 : n / 2;
        ++steps;
    }
    return steps;
}

constexpr int classify(int n) {
    int total = 0;
    switch (n) {
    case 0:
        total += 1;
        [[fallthrough]];
    case 1:
        total += 10;
        break;
    default:
        total = -1;
        break;
    case 2: {
        int local = 7;
        return local;
    }
    }
    return total;
}

constexpr int unrolled(int count) {
    int done = 0, passes = (count + 3) / 4;
    switch (count % 4) {
    case 0: do { ++done; [[fallthrough]];
    case 3: ++done; [[fallthrough]];
    case 2: ++done; [[fallthrough]];
    case 1: ++done;
            } while (--passes > 0);
    }
    return done;
}

constexpr int nested() {
    int sum = 0;
    for (int i = 0; i < 10; ++i) {
        if (i % 2) continue;
        for (int j = 0;; ++j) {
            if (j > i) break;
            switch (j) {
            case 1: continue;
            case 2: break;
            default: sum += j;
            }
            sum += 100;
        }
    }
    return sum;
}

constexpr int conditions(int n) {
    int sum = 0;
    while (int left = n--) sum += left;
    if (int twice = sum * 2; twice > 10) sum = twice;
    const int digits[] = {1, 2, 3};
    for (int d : digits) sum = sum * 10 + d;
    try { sum += 1; } catch (...) { sum = 0; }
    return sum;
}

constexpr long long fibonacci(int n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }

constexpr int checked(int n) { return n >= 0 ? n : throw "negative"; }

int main() {
    constexpr int results[] = {collatz(27), classify(0), classify(1), classify(2), classify(9), unrolled(7),
                               unrolled(8), nested(),    conditions(4), checked(5)};
    for (int result : results) std::printf("%d\n", result);
    constexpr long long big = fibonacci(30);
    std::printf("%lld\n", big);
}
