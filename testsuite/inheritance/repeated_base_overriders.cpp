// Checks that each copy of a repeated polymorphic base has its own overrider, unless one function overrides both.
#include <cstdio>

struct Top {
    int id;
    explicit Top(int i) : id(i) {}
    virtual void neither() { std::printf("Top::neither %d\n", id); }
    virtual void one() { std::printf("Top::one %d\n", id); }
    virtual void each() = 0;
    virtual void both() = 0;
    virtual ~Top() { std::printf("~Top %d\n", id); }
};

struct Left : Top {
    Left() : Top(1) {}
    void one() override { std::printf("Left::one %d\n", id); }
    void each() override { std::printf("Left::each %d\n", id); }
};

struct Right : Top {
    Right() : Top(2) {}
    void each() override { std::printf("Right::each %d\n", id); }
    void both() override { std::puts("Right::both"); }
};

struct Bottom : Left, Right {
    int own = 3;
    void both() override { std::printf("Bottom::both %d %d %d\n", Left::id, Right::id, own); }
};

static void call_all(Top &t) {
    t.neither();
    t.one();
    t.each();
    t.both();
}

int main() {
    Bottom *b = new Bottom;
    Left *left = b;
    Right *right = b;
    call_all(*left);
    call_all(*right);
    b->Right::both();
    b->Right::one();
    std::printf("%zu\n", sizeof *b);
    delete static_cast<Top *>(right);
}
