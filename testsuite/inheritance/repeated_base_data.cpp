// Checks that a base inherited twice gives two subobjects, just as two members would.
#include <cstdio>

struct Top {
    int i;
    static int count;
    enum { limit = 9 };
    using Number = long;
    static int twice(int n) { return 2 * n; }
    Top(int v = 0) : i(v) { count++; }
};
int Top::count;

struct Left : Top { Left() : Top(1) {} int left() const { return i; } };
struct Right : Top { Right() : Top(2) {} int right() const { return i; } };
struct Bottom : Left, Right {
    int sum() const { return Left::i + Right::i + twice(limit); }
};

struct HasLeft { Top t{1}; };
struct HasRight { Top t{2}; };
struct HasBoth { HasLeft l; HasRight r; };

int main() {
    Bottom b;
    HasBoth members;
    b.Left::i += 10;
    b.Right::i += 20;
    Top &via_left = static_cast<Left &>(b), &via_right = static_cast<Right &>(b);
    std::printf("%d %d %d %d %d\n", b.left(), b.right(), via_left.i, via_right.i, b.sum());
    std::printf("%zu %zu %d\n", sizeof b, sizeof members, members.l.t.i + members.r.t.i);
    std::printf("%td %td\n", (char *)&via_right - (char *)&b, (char *)&members.r.t - (char *)&members);
    Bottom::Number n = b.count + b.limit + Bottom::twice(1);
    Bottom &back = static_cast<Bottom &>(static_cast<Right &>(via_right));
    std::printf("%ld %d\n", n, &back == &b);
    Bottom copy = b;
    via_left = via_right;
    std::printf("%d %d\n", copy.left(), b.left());
}
