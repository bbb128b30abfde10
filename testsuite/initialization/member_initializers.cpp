// Checks default member initializers, their order, their use of this, and constructors that override them.
#include <cstdio>

static int note(const char *what, int n) { std::printf("%s=%d ", what, n); return n; }

struct Part {
    int n;
    Part(int v) : n(note("part", v)) {}
};

struct Widget {
    int width = note("width", 4);
    int height{note("height", width * 2)};
    Part part = area();
    int &alias = width;
    const int fixed = 9;
    Widget *self = this;
    int sizes[3] = {width, height};
    char name[8] = "widget";
    int area() const { return width * height; }

    Widget() = default;
    Widget(int width) : width(width), fixed(width + 1) {}
    Widget(int w, int &outside) : height(w), part{1}, alias(outside), sizes{7, 8, 9}, name{"other"} {}
    void print() const {
        std::printf("| %d %d %d %d %d %d %s %d\n", width, height, part.n, alias, fixed, sizes[2], name, self == this);
    }
};

struct Options { int level = 3; int limit = level * 10; const Options *origin = this; };

static Options make(int level) { return {level}; }

int main() {
    Widget a;
    a.print();
    Widget b(5);
    b.print();
    int outside = 77;
    Widget c(6, outside);
    outside++;
    c.print();
    Widget copy = a;
    a.width = 40;
    copy.print();
    Options none, some{5}, all{1, 2}, list[2] = {{7}};
    std::printf("%d %d %d %d %d\n", none.limit, some.limit, all.limit, list[0].limit, list[1].limit);
    std::printf("%d %d %d\n", some.origin == &some, list[1].origin == &list[1], make(8).limit);
}
