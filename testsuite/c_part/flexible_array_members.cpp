// Checks flexible array members in both spellings, in aggregates, templates and classes with constructors.
#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <new>

struct Packet {
    short length;
    char text[];
};

template <class T>
class Row {
    char count;
    T cells[0];

public:
    explicit Row(int n) : count(static_cast<char>(n)) {
        for (int i = 0; i < n; ++i) cells[i] = T(i * i);
    }
    Row(const Row &) = default;
    ~Row() { std::puts("gone"); }
    int size() const { return count; }
    const T *begin() const { return cells; }
    const T *end() const { return cells + count; }
};

Packet empty = {0};

int main() {
    Packet *p = static_cast<Packet *>(std::malloc(sizeof(Packet) + 6));
    *p = empty;
    p->length = 5;
    std::strcpy(p->text, "hello");
    std::printf("%d %s %zu %zu\n", p->length, p->text, sizeof *p, offsetof(Packet, text));
    std::free(p);

    void *room = std::malloc(sizeof(Row<double>) + 4 * sizeof(double));
    Row<double> *row = new (room) Row<double>(4);
    for (double cell : *row) std::printf("%g ", cell);
    Row<double> head = *row;
    Packet local{7}, zero{};
    std::printf("%zu %d %d %d\n", sizeof head, head.size(), local.length, zero.length);
    row->~Row();
    std::free(room);
}
