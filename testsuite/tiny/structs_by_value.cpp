// Checks structs as arguments, results and temporaries, which a compiler for microcontrollers takes only by address.
#include <cstdio>

struct Point {
    int x, y;
    Point operator+(Point other) const { return {x + other.x, y + other.y}; }
};

enum Turn { left = -1, right = 1 };

struct Shape {
    virtual Point corner(Point from) const = 0;
};
struct Named { const char *name = "box"; };
struct Box : Named, virtual Shape {
    Point size{3, 4};
    Point corner(Point from) const override { return from + size; }
};

static Point turned(Point p, Turn turn) {
    p = {p.y * turn, -p.x * turn};
    return p;
}

static void show(const Point p) { std::printf("%d,%d\n", p.x, p.y); }

int main() {
    Box box;
    const Shape *shape = &box;
    const Point origin = {1, 2};
    Point (*turn)(Point, Turn) = turned;
    show(turn(shape->corner(origin), left) + Point{10, 20});
    show(origin.x > 0 ? turned(origin, right) : origin);
    for (Point p = origin; p.x < 8; p = shape->corner(p)) show(p);
    Point (Box::*corner)(Point) const = &Box::corner;
    std::printf("%d %d %s\n", (box.*corner)(origin).y, corner == &Box::corner, dynamic_cast<const Named *>(shape)->name);
}
