// Checks that const objects are writable while built and destroyed, and const and reference members copy correctly.
#include <cstdio>
#include <new>

struct Table {
    int squares[4];
    mutable int reads = 0;
    Table() { for (int i = 0; i < 4; i++) squares[i] = i * i; }
    ~Table() { squares[0] = reads; std::printf("read %d times\n", squares[0]); }
    int at(int i) const { reads++; return squares[i]; }
};

struct Cached { int value; mutable int hits; };

struct Binding {
    const int id;
    int &target;
    const char tag[3];
    Binding(int i, int &t) : id(i), target(t), tag{'b', char('0' + i)} {}
    void set(int n) const { target = n; }
};
struct Outer { const Binding binding; const Table table; };

static const Table global_table;
static const Cached global_cached = {1, 0};
constexpr Cached constant_cached = {2, 0};
static int runtime() { return 12; }
static const int late_constant = runtime();

static Binding bind(int &n) { return Binding(3, n); }

int main() {
    global_cached.hits++;
    constant_cached.hits += 2;
    std::printf("%d %d %d %d\n", global_table.at(3), global_cached.hits, constant_cached.hits, late_constant);
    int a = 0, b = 0;
    const Binding first(1, a);
    Binding second = first;
    second.set(5);
    new (&second) Binding(2, b);
    second.set(6);
    std::printf("%d %d %d %s\n", a, b, second.id, second.tag);
    const Outer outer{a ? bind(b) : first, {}};
    outer.binding.set(outer.table.at(2));
    const Table *heap = new const Table;
    std::printf("%d %s %d\n", b, outer.binding.tag, heap->at(1));
    delete heap;
}
