// Checks constants in array bounds, case labels, bit-field widths, enumerators, alignas and static_assert.
#include <cstdint>
#include <cstdio>

constexpr int square(int n) { return n * n; }
constexpr unsigned factorial(unsigned n) { return n < 2 ? 1 : n * factorial(n - 1); }
constexpr double ratio = 3.0 / 2;
constexpr int primes[] = {2, 3, 5, 7};
constexpr const char *word = "constant";
const int rows = square(2) - 1;

struct Size {
    int w, h;
    constexpr int area() const { return w * h; }
};
constexpr Size page{3, 4};

struct Limits {
    static const int low = -rows;
    static constexpr long high = 1L << 33;
    static constexpr Size cell = {2, 5};
    enum { span = page.area() + low };
    unsigned field : square(2);
};
const int Limits::low;

struct alignas(32) Aligned { char c; };
struct Inside { char c; alignas(double) char buffer[3]; alignas(square(4)) short s; };

static_assert(factorial(5) == 120, "recursion");
static_assert(word[2] == 'n' && primes[3] == 7 && int(ratio * 2) == 3);
static_assert(sizeof(Aligned) == 32 && alignof(Inside) == 16);

static int by_address(const int &n) { return n; }

int main() {
    int grid[rows][primes[2]];
    static char buffer[page.area() + sizeof grid];
    std::printf("%zu %zu %d %ld\n", sizeof grid, sizeof buffer, Limits::span, Limits::high);
    for (int n : primes) {
        switch (n + 2) {
        case square(2): std::puts("square"); break;
        case primes[2]: std::puts("prime"); break;
        case Limits::span: std::puts("span"); break;
        default: std::printf("%u\n", factorial(n));
        }
    }
    std::printf("%d %d %d\n", by_address(Limits::low), by_address(rows), Limits::cell.area());
    Aligned a[2];
    alignas(64) char line[3];
    std::printf("%d %d %zu\n", int(std::uintptr_t(&a[1]) % 32), int(std::uintptr_t(line) % 64), sizeof(Inside));
}
