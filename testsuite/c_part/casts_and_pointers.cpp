// Checks the named casts, functional casts, null pointers, qualification conversions and pointer arithmetic.
#include <cstddef>
#include <cstdint>
#include <cstdio>

struct Header { int size; char kind; };
using Unsigned = unsigned char;

static int count(const char *const *list) {
    int n = 0;
    while (*list++) n++;
    return n;
}
static int corner(const int (*rows)[2]) { return rows[1][1]; }
static void bump(const int &n) { ++const_cast<int &>(n); }
static int negate(int n) { return -n; }
static std::nullptr_t none() { std::puts("none called"); return nullptr; }

int main() {
    char a[] = "a", b[] = "b";
    char *list[] = {a, b, 0};
    int grid[2][2] = {{1, 2}, {3, 4}};
    std::printf("%d %d\n", count(list), corner(grid));
    int n = 0x01020304;
    bump(n);
    std::printf("%d %d\n", reinterpret_cast<Unsigned *>(&n)[0], reinterpret_cast<Unsigned &>(n));
    void *erased = &n;
    std::uintptr_t address = reinterpret_cast<std::uintptr_t>(erased);
    std::printf("%d %d\n", *static_cast<int *>(erased) == n, reinterpret_cast<int *>(address) == &n);
    Header header = {12, 'k'};
    std::printf("%d\n", *reinterpret_cast<int *>(&header));
    void (*generic)() = reinterpret_cast<void (*)()>(negate);
    std::printf("%d\n", reinterpret_cast<int (*)(int)>(generic)(5));
    std::printf("%d %d %g %d\n", Unsigned(n + 255), int(), double(7) / 2, (int)(char)(n + 60));
    int *null = none();
    std::nullptr_t also = nullptr;
    bool set = erased;
    std::printf("%d %d %d %zu\n", null == also, !null, set, sizeof also);
    const int *first = grid[0], *last = first + 2;
    const void *either = n ? erased : first;
    std::printf("%td %d %d %d\n", last - first, last[-1], first < last, either == &n);
    volatile int port = 1;
    port = port + 1;
    static_cast<void>(port);
    std::printf("%d\n", port);
}
