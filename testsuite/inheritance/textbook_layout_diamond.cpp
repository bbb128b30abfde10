// Checks that the textbook layout runs shared and repeated bases with the same behaviour as the default one.
// flags: --layout=textbook
#include <cstdio>
#include <typeinfo>

struct Named {
    virtual const char *name() const { return "Named"; }
    virtual ~Named() { std::printf("~Named as %s\n", name()); }
};
struct Empty {};
struct Counter { int count = 0; char mark = 'c'; };

struct Left : virtual Named, Counter, Empty {
    char l = 'l';
    Left() { count = 1; std::printf("Left as %s\n", static_cast<Named *>(this)->name()); }
    const char *name() const override { return "Left"; }
};
struct Right : Empty, Counter, virtual Named {
    char r = 'r';
    Right() { count = 2; std::printf("Right as %s\n", typeid(*this).name()); }
    ~Right() { std::printf("~Right as %s\n", name()); }
};
struct Bottom : Left, Right {
    char b = 'b';
    const char *name() const override { return "Bottom"; }
};

int main() {
    Bottom *bottom = new Bottom;
    Named *named = bottom;
    Right *right = dynamic_cast<Right *>(named);
    std::printf("%s %c %d %d\n", right->name(), right->r, right->count, bottom->Left::count);
    char Bottom::*member = &Right::r;
    bottom->*member = 'R';
    Bottom copy = *bottom;
    static_cast<Counter &>(*right) = Counter();
    std::printf("%c %c %c %c %d\n", copy.l, copy.r, copy.b, right->r, right->count);
    std::printf("%d\n", dynamic_cast<void *>(right) == bottom);
    delete named;
}
