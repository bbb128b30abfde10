// Checks that dynamic_cast picks the enclosing copy of a repeated base and fails when the target is ambiguous.
#include <cstdio>

struct Root { virtual ~Root() {} };
struct Middle : Root { int side = 0; };
struct Left : Middle { Left() { side = 1; } };
struct Right : Middle { Right() { side = 2; } };
struct Extra { virtual ~Extra() {} };
struct Whole : Left, Right, Extra {};

struct Shared { int s = 0; virtual ~Shared() {} };
struct Twice : virtual Shared { int t = 0; };
struct One : Twice {};
struct Two : Twice {};
struct Joined : One, Two {};

static int side(const Middle *m) { return m ? m->side : -1; }

int main() {
    Whole whole;
    Root *left = static_cast<Left *>(&whole), *right = static_cast<Right *>(&whole);
    Extra *extra = &whole;
    std::printf("%d %d\n", side(dynamic_cast<Middle *>(left)), side(dynamic_cast<Middle *>(right)));
    std::printf("%d %d\n", side(dynamic_cast<Right *>(left)), side(dynamic_cast<Left *>(right)));
    std::printf("%d %d\n", dynamic_cast<Whole *>(left) == &whole, dynamic_cast<Whole *>(right) == &whole);
    std::printf("%d %d\n", side(dynamic_cast<Middle *>(extra)), dynamic_cast<Root *>(extra) != nullptr);
    std::printf("%d %d\n", side(dynamic_cast<Right *>(extra)), dynamic_cast<Extra *>(right) == extra);

    Joined joined;
    One one;
    Shared *in_joined = &joined, *in_one = &one;
    std::printf("%d %d\n", dynamic_cast<Twice *>(in_joined) != nullptr, dynamic_cast<Twice *>(in_one) == &one);
    std::printf("%d %d\n", dynamic_cast<Two *>(in_joined) == &joined, dynamic_cast<Two *>(in_one) != nullptr);
    std::printf("%d %d\n", dynamic_cast<Joined *>(in_joined) == &joined, dynamic_cast<void *>(in_joined) == &joined);
}
