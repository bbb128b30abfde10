// Deep calls with destructors pending, under a try block that seldom catches.
#include <cstdio>

struct Depth {
    int& level;
    explicit Depth(int& n) : level(n) { level++; }
    ~Depth() { level--; }
};

static unsigned search(unsigned key, int& level) {
    Depth depth(level);
    if (key % 1000003 == 0) throw key;
    if (level == 12) return key >> 7;
    unsigned left = search(key * 3 + 1, level);
    return left ^ search(key * 5 + left, level);
}

int main() {
    unsigned sum = 0;
    int level = 0, caught = 0;
    for (unsigned i = 1; i < 10000; i++) {
        try {
            sum += search(i, level);
        } catch (unsigned) {
            caught++;
        }
    }
    std::printf("%u %d %d\n", sum, caught, level);
}
