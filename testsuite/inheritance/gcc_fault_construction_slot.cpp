// g++: g++ 12 leaves a slot of the construction vtable null, and its build crashes; clang's does not.
// Face is the primary base of Builder in a Builder, but of Holder in a Whole.
#include <cstdio>

struct Face { virtual const char *name() const { return "Face"; } };
struct Holder : virtual Face { int data = 1; };
struct Builder : virtual Holder {
    Builder() { std::printf("building: %s\n", face()->name()); }
    ~Builder() { std::printf("destroying: %s\n", face()->name()); }
    const Face *face() const { return this; }
};
struct Whole : virtual Holder, Builder { const char *name() const override { return "Whole"; } };

int main() {
    Whole whole;
    std::printf("finished: %s\n", whole.face()->name());
}
