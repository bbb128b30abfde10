// Checks that a pointer to a virtual function dispatches on the object, through second and shared bases too.
#include <cstdio>

struct Shape {
    virtual int area() const = 0;
    virtual int sides() const { return 0; }
    int plain() const { return -1; }
};
struct Named { int id = 7; virtual int tag() const { return id; } };

struct Square : Named, Shape {
    int side = 3;
    int area() const override { return side * side; }
    int sides() const override { return 4; }
    int plain() const { return -2; }
};
struct Cube : Square {
    int area() const override { return 6 * Square::area(); }
    int tag() const override { return id + 100; }
};
struct Blob : virtual Shape { int size = 5; int area() const override { return size; } };
struct BigBlob : Named, Blob { int area() const override { return size * id; } };

using Query = int (Shape::*)() const;

int main() {
    Square square;
    Cube cube;
    Blob blob;
    BigBlob big;
    const Shape *shapes[] = {&square, &cube, &blob, &big};
    const Query queries[] = {&Shape::area, &Shape::sides, &Shape::plain};
    for (const Shape *s : shapes) {
        for (Query q : queries) std::printf("%d ", (s->*q)());
        std::puts("");
    }
    int (Square::*own[])() const = {&Square::area, &Shape::area, &Square::tag, &Square::plain, &Shape::plain};
    for (auto q : own) std::printf("%d ", (cube.*q)());
    Query upwards = static_cast<Query>(own[2]);
    std::printf("%d %d\n", (shapes[0]->*upwards)(), (shapes[1]->*upwards)());
    int (Blob::*blob_area)() const = &Blob::area;
    std::printf("%d %d\n", (big.*blob_area)(), (big.*queries[0])());
}
