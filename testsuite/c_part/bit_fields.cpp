// Checks bit-field layout, wrap-around, promotion, and fields of bool, enum, char and 64-bit type.
#include <cstdio>

enum Mode { off, slow, fast, turbo };
enum class Level : unsigned char { low, high = 3 };

struct Packed {
    unsigned a : 3;
    int b : 4;
    unsigned : 2;
    bool flag : 1;
    Mode mode : 2;
    unsigned : 0;
    unsigned char c : 5;
    Level level : 2;
};
struct Bytes { char a : 4, b : 4; unsigned char c : 7, d : 2; };
struct Shorts { char lead; short s : 9; short t : 9; };
struct Wide { unsigned long long big : 40; long long rest : 24; };
struct Defaults { int x : 5 = -3; unsigned y : 2 {2}; };

static const char *type(int) { return "int"; }
static const char *type(unsigned long long) { return "ullong"; }

int main() {
    std::printf("%zu %zu %zu %zu\n", sizeof(Packed), sizeof(Bytes), sizeof(Shorts), sizeof(Wide));
    std::printf("%zu %zu %zu\n", alignof(Bytes), alignof(Shorts), alignof(Wide));
    Packed p = {7, -8, true, turbo, 31, Level::high};
    std::printf("%d %d %d %d %d %d\n", p.a, p.b, p.flag, p.mode, p.c, int(p.level));
    int nine = 9;
    p.a++;
    std::printf("%d %d\n", p.a, p.b = nine);
    std::printf("%d %s\n", p.a - 1 < 0, type(+p.a));
    p.flag = nine - 1;
    p.a = nine - 4;
    p.c = 3;
    p.c += 30;
    p.a += 2;
    std::printf("%d %d %d %d\n", p.flag, p.a, p.c, p.mode == turbo);
    const int &snapshot = p.b;
    p.b = 1;
    std::printf("%d %d\n", snapshot, p.b);
    Wide w = {0xffffffffff, -1};
    std::printf("%llx %llx %s %d\n", w.big + 1ull, static_cast<unsigned long long>(w.big << 8), type(w.big * 1ull), int(w.rest));
    Defaults d;
    std::printf("%d %d\n", d.x, d.y);
}
