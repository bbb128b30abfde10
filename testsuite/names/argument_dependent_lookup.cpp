// Checks argument-dependent lookup through bases, pointers, enums and hidden friends, and what turns it off.
#include <cstdio>

namespace geometry {
struct Shape { int sides; struct Part {}; };
enum Unit { metre };
void describe(const Shape &) { std::puts("geometry::describe"); }
void describe(Shape::Part) { std::puts("geometry::describe part"); }
void measure(Unit) { std::puts("geometry::measure"); }
void visit(Shape **) { std::puts("geometry::visit"); }
void call(void (*)(Shape)) { std::puts("geometry::call"); }
int operator+(Shape a, Shape b) { return a.sides + b.sides; }
struct Token {
    int id;
    friend void swap(Token &a, Token &b) { int t = a.id; a.id = b.id; b.id = t; std::puts("friend swap"); }
};
}

namespace app {
struct Square : geometry::Shape {};
void takes(geometry::Shape) {}
}

struct Anything { Anything(const geometry::Shape &) {} };
void describe(Anything) { std::puts("::describe"); }
void swap(int &, int &) { std::puts("::swap"); }

struct Printer {
    void describe(Anything) { std::puts("member describe"); }
    int operator+(int) { return -1; }
    void run(geometry::Shape s) { describe(s); std::printf("%d\n", s + s); }
};

int main() {
    app::Square square{{4}};
    geometry::Shape *pointer = &square;
    describe(square);
    (describe)(square);
    ::describe(square);
    describe(geometry::Shape::Part());
    measure(geometry::metre);
    visit(&pointer);
    call(app::takes);
    Printer().run(square);
    geometry::Token a{1}, b{2};
    swap(a, b);
    swap(a.id, b.id);
    {
        void describe(Anything);
        describe(square);
    }
    using ::describe;
    describe(square);
    std::printf("%d %d\n", a.id, b.id);
}
