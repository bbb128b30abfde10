// The object representations of numbers, arrays and classes at compile time.
#include <bit>
#include <cstdio>

struct Bytes { unsigned char at[4]; };
struct Low { short low; };
struct Halves : Low { short high; };

static_assert(std::bit_cast<unsigned>(1.0f) == 0x3f800000 && std::bit_cast<double>(0x4000000000000000LL) == 2.0);
static_assert(std::bit_cast<Bytes>(0x01020304).at[0] == 4 && std::bit_cast<int>(Halves{{-1}, 1}) == 0x1ffff);

int main() {
    constexpr Halves halves = std::bit_cast<Halves>(Bytes{{1, 0, 0, 128}});
    std::printf("%d %d\n", halves.low, halves.high);
}
