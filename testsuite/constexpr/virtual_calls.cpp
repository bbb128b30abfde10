// Virtual calls, dynamic_cast, typeid and member pointers in constant evaluation.
#include <cstdio>
#include <typeinfo>

struct Shape {
    int seen;
    constexpr Shape() : seen(sides()) {}
    constexpr virtual ~Shape() {}
    constexpr virtual int sides() const { return 0; }
    constexpr virtual const Shape* self() const { return this; }
};
struct Tagged {
    int tag = 5;
    constexpr virtual int label() const { return tag; }
};
struct Square : Tagged, Shape {
    int later = sides();
    constexpr ~Square() override {}
    constexpr int sides() const override { return 4; }
    constexpr int label() const override { return Tagged::label() + 10; }
    constexpr const Square* self() const override { return this; }
};
struct Cube : Square {
    constexpr ~Cube() override {}
    constexpr int sides() const override { return 6; }
};

constexpr Cube cube;
constexpr const Shape& shape = cube;
static_assert(shape.sides() == 6 && shape.Shape::sides() == 0 && cube.seen == 0 && cube.later == 4);
static_assert(shape.self() == &shape && dynamic_cast<const Tagged&>(shape).label() == 15);
static_assert(dynamic_cast<const Cube*>(&shape) == &cube && dynamic_cast<const void*>(&shape) == &cube);

constexpr bool is_cube() {
    Square square;
    Shape* p = &square;
    return dynamic_cast<Cube*>(p) != nullptr;
}
static_assert(!is_cube());
static_assert(&typeid(shape) == &typeid(Cube));

constexpr int Cube::*tag = &Tagged::tag;
constexpr int Tagged::*later = static_cast<int Tagged::*>(&Square::later);
constexpr int (Cube::*count)() const = &Shape::sides;
static_assert(cube.*tag == 5 && (cube.*count)() == 6);
static_assert(tag == &Cube::tag && tag != nullptr && static_cast<int Square::*>(later) == &Square::later);

int main() {
    const Shape* volatile opaque = &shape;
    std::printf("%d %d %d\n", opaque->sides(), dynamic_cast<const Tagged*>(opaque)->label(), opaque->self() == opaque);
    std::printf("%d %d %d\n", cube.*tag, static_cast<const Tagged&>(cube).*later, (cube.*count)());
}
