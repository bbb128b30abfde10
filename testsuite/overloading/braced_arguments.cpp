// Checks overload resolution when arguments, subscripts and right operands are braced lists.
#include <cstdio>

struct Point { int x, y; };
struct Label { const char *text; int size; };
struct Line {
    Point from, to;
    Line(Point a, Point b) : from(a), to(b) {}
};

void draw(Point p) { std::printf("point %d %d\n", p.x, p.y); }
void draw(Label l) { std::printf("label %s %d\n", l.text, l.size); }
void draw(const Line &l) { std::printf("line %d %d\n", l.from.x, l.to.y); }

void scalar(int n) { std::printf("int %d\n", n); }
void scalar(Point) { std::puts("Point"); }

void array(const int (&a)[2]) { std::printf("two %d\n", a[1]); }
void array(const int (&a)[4]) { std::printf("four %d %d\n", a[2], a[3]); }

void category(const Point &) { std::puts("const&"); }
void category(Point &&) { std::puts("&&"); }

struct Board {
    int cells[3][3] = {};
    Point cursor = {};
    int &operator[](Point p) { return cells[p.y][p.x]; }
    Board &operator+=(Point p) { cursor = {cursor.x + p.x, cursor.y + p.y}; return *this; }
};

int main() {
    draw({1, 2});
    draw({"name", 3});
    draw({{4, 5}, {6, 7}});
    scalar({});
    scalar({8});
    scalar({8, 9});
    array({1, 2});
    array({1, 2, 3});
    category({1, 2});
    Board board;
    board[{2, 1}] = 5;
    board += {1, 1};
    board += {1, 0};
    int n = 3;
    n = {};
    std::printf("%d %d\n", board[board.cursor], n);
}
