// Checks chains of delegation with templates, tags, copies and moves, and the dynamic type after the target returns.
#include <cstdio>
#include <initializer_list>
#include <utility>

static int note(const char *what) { std::printf("%s ", what); return 1; }

struct Root { virtual const char *kind() const { return "Root"; } int id; Root(int i) : id(i) { note("Root"); } };

class Buffer : public virtual Root {
    struct Reserve {};
    int *cells;
    int size;
    int marker = note("member");
    Buffer(Reserve, int n) : Root(n), cells(new int[n]()), size(n) { note("reserve"); }
public:
    Buffer() : Buffer(Reserve(), 0) { note(kind()); }
    template <class It> Buffer(It first, It last) : Buffer(Reserve{}, int(last - first)) {
        for (int *to = cells; first != last;) *to++ = int(*first++);
        note("range");
    }
    Buffer(std::initializer_list<int> list) : Buffer(list.begin(), list.end()) { note("list"); }
    Buffer(char c) : Buffer{c, c} { note("char"); }
    Buffer(const Buffer &o) : Buffer(o.cells, o.cells + o.size) { note("copy"); }
    Buffer(Buffer &&o) : Buffer() { std::swap(cells, o.cells); std::swap(size, o.size); note("move"); }
    ~Buffer() { delete[] cells; }
    const char *kind() const override { return "Buffer"; }
    void print() const { std::printf("| %s %d %d %d\n", kind(), id, size, size ? cells[size - 1] : marker); }
};

struct Named : Buffer {
    using Self = Named;
    long pad[2] = {};
    Named(int n) : Root(n), Buffer() { note(kind()); }
    Named() : Self(99) { note(static_cast<Root *>(this)->kind()); }
    const char *kind() const override { return "Named"; }
};

int main() {
    Buffer().print();
    Buffer letters('a');
    letters.print();
    Buffer(letters).print();
    Buffer(std::move(letters)).print();
    letters.print();
    Named().print();
}
