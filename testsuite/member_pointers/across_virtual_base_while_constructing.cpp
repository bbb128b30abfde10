// Checks that pointers across a virtual base, in static tables and null ones, work while the object is being built.
// oracle: none
// g++: refuses conversions of member pointers across a virtual base
#include <cstdio>

struct Top {
    int count = 1;
    virtual const char *name() const { return "Top"; }
};
struct Right;

struct Left : virtual Top { long l[3] = {}; };
struct Right : virtual Top {
    int r = 2;
    Right();
    ~Right();
    const char *name() const override { return "Right"; }
};
struct Bottom : Left, Right {
    long b[2] = {};
    const char *name() const override { return "Bottom"; }
};

static int Right::*const fields[] = {&Top::count, &Right::r, static_cast<int Top::*>(nullptr)};
static const char *(Right::*const name_of)() const = &Top::name;

static void report(Right *right) {
    std::printf("%s", (right->*name_of)());
    for (int Right::*const *f = fields; *f; f++) std::printf(" %d", ++(right->**f));
    std::puts("");
}

static int calls;
static int Top::*counted() { calls++; return &Top::count; }

Right::Right() { report(this); }
Right::~Right() { report(this); }

int main() {
    Bottom bottom;
    report(&bottom);
    int Bottom::*none = fields[2];
    int Bottom::*other_none = static_cast<int Left::*>(nullptr);
    std::printf("%d %d %d\n", !none, none == other_none, (int Top::*)none == nullptr);
    int Bottom::*once = counted();
    std::printf("%d %d\n", bottom.*once, calls);
}
