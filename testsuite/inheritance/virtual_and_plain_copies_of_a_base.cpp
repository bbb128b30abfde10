// Checks a class that holds one shared and one private copy of the same base.
#include <cstdio>

#pragma GCC diagnostic ignored "-Winaccessible-base"

struct Base {
    static int made;
    int id = ++made;
    virtual int who() const { return id; }
    virtual ~Base() { std::printf("~Base %d\n", id); }
};
int Base::made;

struct X : virtual Base { int who() const override { return 100 + id; } };
struct Y : virtual Base { int y = 5; };
struct Z : Base { int who() const override { return 300 + id; } };
struct Mixed : Z, X, Y {};
struct Unified : X, Y, Z { int who() const override { return 1000 + Y::id * 10 + Z::id; } };

static void show(X &x, Y &y, Z &z) {
    Base &bx = x, &by = y, &bz = z;
    std::printf("%d %d %d, %d %d\n", bx.who(), by.who(), bz.who(), &bx == &by, &bx == &bz);
    std::printf("%td %td\n", (char *)&bx - (char *)&x, (char *)&bz - (char *)&x);
    std::printf("%d %d\n", dynamic_cast<Z *>(&bx) == &z, dynamic_cast<Y *>(&bz) == &y);
}

int main() {
    Mixed mixed;
    show(mixed, mixed, mixed);
    Unified *unified = new Unified;
    show(*unified, *unified, *unified);
    std::printf("%zu %zu\n", sizeof mixed, sizeof *unified);
    Mixed copy = mixed;
    show(copy, copy, copy);
    Y *y = unified;
    delete y;
}
