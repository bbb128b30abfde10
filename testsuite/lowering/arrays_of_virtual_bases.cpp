// Pointer arithmetic, arrays and new[] on a class whose pointers point to less than the whole object.
#include <cstdio>

int serial;
struct Top { int id = ++serial; virtual ~Top() { printf("~%d ", id); } };
struct Item : virtual Top { char tag = 'a' + serial; };

int main() {
    Item items[3];
    Item* p = items;
    Item* end = items + 3;
    printf("%td %d %c\n", end - p, p[2].id, (1 + p)->tag);
    printf("%d ", p++->id);
    printf("%d ", (++p)->id);
    p -= 2;
    printf("%d %d\n", p->id, 1[items].id);
    for (const Item& item : items) printf("%c", item.tag);

    int n = 2;
    Item* heap = new Item[n];
    Item (*grid)[2] = new Item[n][2];
    printf(" %d %d\n", heap[1].id, grid[1][0].id);
    delete[] heap;
    delete[] grid;
    Top* none = static_cast<Item*>(nullptr);
    printf("%d\n", none == nullptr);
}
