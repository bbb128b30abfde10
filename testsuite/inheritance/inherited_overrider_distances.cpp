// Classes that inherit one overrider across a virtual base, each at a distance of its own, also while they are built.
#include <cstdio>

struct Top {
    int top = 1;
    virtual ~Top() {}
    virtual int value() const { return top; }
    virtual int to_Left() const { return 0; }
    virtual Top* self() { return this; }
};
struct Left : virtual Top {
    int left = 20;
    Left() { std::printf("building: %d\n", static_cast<Top*>(this)->value()); }
    int value() const override { return left + top; }
    Left* self() override { return this; }
};
struct Padding {
    long words[3] = {};
    virtual void unused() {}
};
struct Behind : Padding, Left {
    Behind() { left = 300; }
};
struct Before : Left, Padding {
    Before() { left = 4000; }
};
struct Shared : Padding, virtual Left {
    Shared() { left = 50000; }
};

int main() {
    Top* objects[] = {new Left, new Behind, new Before, new Shared};
    for (Top* p : objects) {
        std::printf("%d %d %d\n", p->value(), p->to_Left(), p->self() == p);
        delete p;
    }
}
