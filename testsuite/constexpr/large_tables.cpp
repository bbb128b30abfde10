// Tables computed at compile time, and large arrays that are mostly alike.
#include <cstdio>

template <int N> struct Sieve {
    bool composite[N] = {};
    int primes = 0;
    constexpr Sieve() {
        for (int i = 2; i < N; ++i) {
            if (composite[i]) continue;
            ++primes;
            for (int j = 2 * i; j < N; j += i) composite[j] = true;
        }
    }
};
static_assert(Sieve<30000>().primes == 3245);

struct Crc { unsigned table[256]; };
constexpr Crc crc = [] {
    Crc c{};
    for (unsigned i = 0; i < 256; ++i) {
        unsigned r = i;
        for (int bit = 0; bit < 8; ++bit) r = r & 1 ? 0xedb88320 ^ r >> 1 : r >> 1;
        c.table[i] = r;
    }
    return c;
}();

struct Cell { int weight = 0; bool seen = false; };
struct Marked { int mark = -1; };
struct Linked { Linked* self = this; };
Cell grid[1000][1000];
Marked marks[300];
Linked links[100];
long sparse[5000000] = {1, 2};
long* const sparse_end = sparse + 5000000;

constexpr int far_apart() {
    int wide[100000] = {};
    wide[99999] = 4;
    wide[70] = 3;
    return wide[99999] * wide[70] + wide[5000];
}

int main() {
    constexpr int product = far_apart();
    std::printf("%x %x %d\n", crc.table[1], crc.table[255], product);
    std::printf("%d %d %d %ld %ld\n", grid[999][999].weight, marks[299].mark, links[99].self == &links[99], sparse[1], sparse_end[-1]);
}
