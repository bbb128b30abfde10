// Checks that two overriders of a shared base are reconciled below them, and that one alone dominates.
#include <cstdio>

struct Top {
    int value = 1;
    virtual void contested() { std::puts("Top::contested"); }
    virtual void left_only() { std::puts("Top::left_only"); }
    virtual void right_only() = 0;
    const char *plain() { return "Top::plain"; }
};

struct Left : virtual Top {
    int l = 10;
    int value = 2;
    void contested() override { std::printf("Left::contested %d\n", l); }
    void left_only() override { std::printf("Left::left_only %d, then ", l); right_only(); }
};

struct Right : virtual Top {
    int r = 20;
    void contested() override { std::printf("Right::contested %d\n", r); }
    void right_only() override { std::printf("Right::right_only %d\n", r); }
    const char *plain() { return "Right::plain"; }
};

struct Bottom : Left, Right {
    void contested() override { Left::contested(); Right::contested(); Top::contested(); }
};
struct Reversed : Right, Left, virtual Top {
    void contested() override { std::printf("Reversed::contested %d\n", l + r + value); }
};

static void exercise(Top &t, Left &l, Right &r) {
    t.contested();
    l.contested();
    r.contested();
    r.left_only();
    l.right_only();
    std::printf("%d %d %s %s\n", l.value, r.value, l.plain(), r.plain());
}

int main() {
    Bottom b;
    Reversed r;
    exercise(b, b, b);
    exercise(r, r, r);
    std::printf("%d %d %s\n", b.value, b.Top::value, b.plain());
}
