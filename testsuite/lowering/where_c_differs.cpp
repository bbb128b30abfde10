// Code that looks like C and means something else there, or nothing.
// cflags: -Wno-type-limits
#include <cstdio>

enum Color { Red, Green, Blue };
enum Wide : long { Small = 1, Large = 1L << 40 };
enum class Byte : unsigned char { Low = 1, High = 200 };
struct Empty {};
struct Cache {
    mutable int hits;
    int get() const { return ++hits; }
};
struct Grid { const int cells[2][2]; };

const int Size = 4;
const int Twice = Size * 2;
const double Half = 0.5, Quarter = Half * Half;
int table[Twice];
int restrict = 3;
int seed() { return 42; }
int seeded = seed() + restrict;
const Cache cache = {0};

int sum(const int (*rows)[2]) { return rows[0][0] + rows[1][1]; }
int count(const char* const* words) { return words[1] ? 2 : 1; }
void nothing(int) {}
void forward(int n) { return nothing(n); }

int classify(int n) {
    const int One = 1, Two = One + 1;
    int local[Two] = {10, 20};
    switch (n) {
    case One:
        n += local[0];
    case Two:
        return n + local[1];
    case Size: {
        int inner = 5;
        return inner;
    }
    default:
        int late = -1;
        return late;
    }
}

int main() {
    Color c = Red;
    printf("%d %d %zu %zu\n", c - 1 < 0, c < -1, sizeof 'a', sizeof(c == Red));
    printf("%ld %ld %d\n", Small << 35, Large + Small, static_cast<int>(Byte::High));
    printf("%zu %zu %g %d\n", sizeof(Empty), sizeof table / sizeof table[0], Quarter, seeded);
    cache.get();
    printf("%d\n", cache.get());

    int rows[2][2] = {{1, 2}, {3, 4}};
    Grid grid = {{{5, 6}, {7, 8}}};
    char word[] = "a";
    char* words[] = {word, nullptr};
    printf("%d %d %d\n", sum(rows), sum(grid.cells), count(words));
    printf("%d %d %d %d\n", classify(1), classify(2), classify(4), classify(9));

    int table = 1;
    ::table[table] = 0b1010'1010;
    printf("%d %s %s\n", ::table[1], R"(a\n??/)", "?" "?!");
    forward(1);
    Empty e = {};
    Empty copy = e;
    (void)copy;
    goto end;
end:
    int last = {};
    return last;
}
