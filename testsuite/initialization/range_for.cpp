// Checks range-for over arrays, member and free begin/end, sentinels, temporaries and with an init-statement.
#include <cstdio>

struct Countdown {
    int from;
    struct End {};
    struct Iterator {
        int n;
        int operator*() const { return n; }
        void operator++() { --n; }
        bool operator!=(End) const { return n > 0; }
    };
    Iterator begin() const { std::puts("begin"); return {from}; }
    End end() const { std::puts("end"); return {}; }
    ~Countdown() { std::puts("~Countdown"); }
};

namespace text {
struct Word { const char *first; int length; };
const char *begin(const Word &w) { return w.first; }
const char *end(const Word &w) { return w.first + w.length; }
}

struct Boxed {
    int n;
    Boxed(int v) : n(v) { std::printf("[%d", n); }
    ~Boxed() { std::printf("]"); }
};

static int grid[2][3] = {{1, 2, 3}, {4, 5, 6}};
static int (&row())[3] { std::puts("row once"); return grid[1]; }

int main() {
    for (auto &line : grid)
        for (int &cell : line) cell *= 2;
    for (int copy : row()) std::printf("%d\n", ++copy);
    for (auto &&n : Countdown{3}) {
        if (n == 2) continue;
        std::printf("%d\n", n);
    }
    for (int position = 0; char c : text::Word{"ranges", 3}) std::printf("%d%c ", position++, c);
    for (char c : "hi") std::printf("%d ", c);
    for (Boxed b : grid[1]) {
        if (b.n == 8) continue;
        if (b.n == 10) break;
    }
    int begin = 1, end = 2, range = 3;
    for (double x : grid[0]) std::printf(" %g", x / (begin + end + range - 2));
    std::puts("");
}
