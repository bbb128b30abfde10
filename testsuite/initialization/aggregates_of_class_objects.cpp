// Checks aggregates whose elements have constructors, bases or references, and parenthesized aggregate initialization.
// cflags: -Wno-missing-field-initializers
#include <cstdio>

#pragma GCC diagnostic ignored "-Wmissing-field-initializers"

struct Tag {
    int id;
    Tag(int i = -1) : id(i) { std::printf("Tag(%d) ", id); }
    Tag(const Tag &o) : id(o.id + 100) { std::printf("copy(%d) ", id); }
    ~Tag() { std::printf("~%d ", id); }
};

struct Pair { Tag first, second; };
struct Nested { int n; Pair pair; Tag more[2]; };
struct Base { int a, b; };
struct Extended : Base, Tag { int c; };
struct View { int &target; const Tag &tag; };

int main() {
    {
        Pair p = {1, Tag(2)};
        Pair q{p.second};
        std::puts("");
    }
    std::puts("");
    {
        Nested n = {5, 1, 2, 3};
        std::printf("| %d %d\n", n.n, n.more[1].id);
    }
    std::puts("");
    {
        Extended e{{1, 2}, {3}, 4}, flat{5, 6, 7, 8};
        std::printf("| %d %d %d %d\n", e.b, e.id, flat.a, flat.c);
    }
    std::puts("");
    {
        int n = 1;
        View view{n, Tag(9)};
        view.target = 2;
        std::printf("| %d %d\n", n, view.tag.id);
    }
    std::puts("");
    {
        Tag grid[2][2] = {{1}, {2, 3}};
        Base parenthesized(1.9, 2);
        int array[](4, 5, 6);
        std::printf("| %d %d %zu\n", grid[0][1].id, parenthesized.a, sizeof array);
    }
    std::puts("");
}
