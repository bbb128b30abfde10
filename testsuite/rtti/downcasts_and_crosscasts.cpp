// Checks dynamic_cast down, across, up, to void and of null, by pointer and by reference.
// layout: itanium
#include <cstdio>

struct Shape { int id = 1; virtual ~Shape() {} };
struct Printable { int pages = 2; virtual ~Printable() {} };
struct Plain { int tag = 3; };
struct Circle : Shape { int radius = 4; };
struct Poster : Plain, Printable, Circle { int size = 5; };
struct Square final : Shape {};
struct Unrelated { virtual ~Unrelated() {} };

static Shape *noisy(Shape *s) { std::printf("once "); return s; }

static void classify(Shape *s) {
    if (auto *c = dynamic_cast<Circle *>(noisy(s))) std::printf("circle %d ", c->radius);
    if (auto *p = dynamic_cast<const Poster *>(s)) std::printf("poster %d ", p->size);
    if (auto *p = dynamic_cast<Printable *>(s)) std::printf("printable %d ", p->pages);
    if (auto *p = dynamic_cast<Plain *>(s)) std::printf("plain %d ", p->tag);
    if (dynamic_cast<Square *>(s)) std::printf("square ");
    if (dynamic_cast<Unrelated *>(s)) std::printf("unrelated ");
    if (void *whole = dynamic_cast<void *>(noisy(s))) std::printf("at %td", (char *)s - (char *)whole);
    std::puts(".");
}

int main() {
    Shape shape;
    Circle circle;
    Poster poster;
    Square square;
    Shape *all[] = {&shape, &circle, &poster, &square, nullptr};
    for (Shape *s : all) classify(s);
    const Printable &printable = poster;
    std::printf("%d\n", dynamic_cast<const Circle &>(printable).radius);
    Shape &base = poster;
    Poster &&moved = dynamic_cast<Poster &&>(base);
    std::printf("%d %d\n", moved.size, dynamic_cast<Shape *>(&base) == &base);
    struct Static : Plain {} not_polymorphic;
    std::printf("%d\n", dynamic_cast<Plain *>(&not_polymorphic)->tag);
}
