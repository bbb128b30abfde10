// Checks direct and copy list-initialization of scalars, references, classes and new-expressions, left to right.
#include <cstdio>

static int counter = 0;
static int next() { return ++counter; }

struct Triple {
    int a, b, c;
    Triple(int x, int y, int z) : a(x), b(y), c(z) {}
    Triple() : Triple{-1, -2, -3} {}
    explicit Triple(double) : Triple(0, 0, 0) {}
    void print() const { std::printf("%d %d %d\n", a, b, c); }
};
struct Plain { int a, b, c; };

static Triple make() { return {next(), next(), next()}; }
static Plain plain() { return {next(), next(), next()}; }

int main() {
    Triple direct{next(), next(), next()}, copy = {next(), counter, next()}, empty{}, real{1.5};
    direct.print();
    copy.print();
    empty.print();
    real.print();
    make().print();
    Plain p = plain();
    std::printf("%d %d %d\n", p.a, p.b, p.c);
    int array[] = {counter++, counter++, counter};
    std::printf("%d %d %d\n", array[0], array[1], array[2]);
    p = {p.c, p.b, p.a};
    std::printf("%d %d %d\n", p.a, p.b, p.c);
    Plain chained = {5, chained.a + 1, chained.b + 1};
    Plain same{chained};
    std::printf("%d %d\n", chained.c, same.c);
    Triple *heap = new Triple[3]{{1, 2, 3}, direct};
    for (int i = 0; i < 3; i++) heap[i].print();
    delete[] heap;
    const int fits = 100;
    char narrow{fits};
    float exact{16777216};
    int *null{};
    int &alias{counter};
    const Triple &bound = {7, 8, 9};
    std::printf("%c %.0f %d %d %d\n", narrow, exact, !null, &alias == &counter, bound.b);
}
