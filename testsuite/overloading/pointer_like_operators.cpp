// Checks operator->, its chaining, and overloaded *, [], (), &, comma, && and ->*.
#include <cstdio>

struct Item {
    int n = 1;
    int doubled() const { return 2 * n; }
};

struct Lock {
    Item *item;
    explicit Lock(Item *i) : item(i) { std::puts("lock"); }
    ~Lock() { std::puts("unlock"); }
    Item *operator->() const { return item; }
};

struct Guarded {
    Item item;
    Lock operator->() { return Lock(&item); }
    Item &operator*() { return item; }
    Item *operator&() { return &item; }
    int &operator->*(int Item::*member) { return item.*member; }
};

struct Grid {
    int cells[6] = {};
    struct Row { int *first; int &operator[](int c) const { return first[c]; } };
    Row operator[](int r) { return {cells + 3 * r}; }
    int operator[](const char *) const { return -1; }
    int operator()(int r, int c = 0) const { return cells[3 * r + c]; }
    Grid &operator,(int n) { cells[filled++] = n; return *this; }
    int filled = 0;
};

struct Truth { bool b; };
Truth say(bool b) { std::printf("say %d\n", b); return {b}; }
bool operator&&(Truth a, Truth b) { return a.b && b.b; }
bool operator||(Truth a, Truth b) { return a.b || b.b; }

int main() {
    Guarded g;
    g->n = 5;
    std::printf("%d\n", g->doubled());
    (*g).n++;
    g->*&Item::n += 10;
    std::printf("%d\n", (&g)->n);
    Guarded &alias = g;
    std::printf("%d\n", alias.operator->().operator->()->n);
    Grid grid;
    grid, 1, 2, 3, 4;
    grid[1][2] = grid[0][1] * 10;
    std::printf("%d %d %d\n", grid(1), grid(1, 2), grid["name"]);
    std::printf("%d\n", say(false) && say(true));
    std::printf("%d\n", say(true) || say(false));
}
