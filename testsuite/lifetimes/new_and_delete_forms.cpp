// Checks scalar, array, multidimensional, nothrow, placement and over-aligned new with their deletes.
#include <cstdint>
#include <cstdio>
#include <new>

struct Item {
    static int made;
    int id;
    Item() : id(++made) { std::printf("+%d ", id); }
    Item(int i) : id(i) { std::printf("+%d ", id); }
    ~Item() { std::printf("-%d ", id); }
};
int Item::made;
struct alignas(64) Line { char bytes[64]; ~Line() { std::printf("~Line "); } };

static int size(int n) { std::printf("size "); return n; }
static Item *once(Item *p) { std::printf("once "); return p; }
static int seven() { return 7; }

int main() {
    int *zero = new int(), *five = new int(5);
    const double *real = new const auto(2.5);
    int (**functions)() = new (int (*[2])()){seven};
    std::printf("%d %d %g %d %d\n", *zero, *five, *real, functions[0](), !functions[1]);
    delete zero, delete five, delete real, delete[] functions;
    delete[] once(new Item[size(3)]);
    delete[] new Item[size(0)];
    delete once(new Item(9));
    delete once(nullptr);
    delete[] once(nullptr);
    std::puts("");
    Item (*grid)[2] = new Item[size(2)][2];
    delete[] grid;
    delete[] new Item[size(3)]{20, 21};
    delete[] new Item[]{30, 31};
    char *text = new char[size(6)]{'a', 'b', 'c'};
    std::printf("%s %d\n", text, text[5]);
    delete[] text;
    delete new (std::nothrow) Item(40);
    delete[] new (std::nothrow) Item[1];
    alignas(Item) unsigned char buffer[sizeof(Item)];
    Item *placed = new (buffer) Item(50);
    placed->~Item();
    (::new (static_cast<void *>(placed)) Item(51))->~Item();
    ::operator delete(::operator new(10));
    Line *line = new Line, *lines = new Line[2];
    std::printf("%d %d ", int(std::uintptr_t(line) % 64), int(std::uintptr_t(lines) % 64));
    delete line;
    delete[] lines;
    std::puts("");
}
