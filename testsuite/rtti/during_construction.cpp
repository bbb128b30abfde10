// Checks typeid and dynamic_cast while bases are built and destroyed, when the later parts do not count.
#include <cstdio>
#include <typeinfo>

struct Top { int t = 0; Top(); virtual ~Top(); };
struct Left : virtual Top { long l = 1; Left(); ~Left(); };
struct Right : virtual Top { long r = 2; Right(); ~Right(); };
struct Bottom : Left, Right { long b = 3; Bottom(); ~Bottom(); };
struct Lead { long pad[2] = {}; virtual ~Lead() {} };
struct Cellar : Lead, Bottom {};

static void inspect(const char *when, Top *top, void *self) {
    Left *left = dynamic_cast<Left *>(top);
    Right *right = dynamic_cast<Right *>(top);
    Bottom *bottom = dynamic_cast<Bottom *>(top);
    std::printf("%-8s %-8s left %ld right %ld bottom %ld lead %d whole %d\n", when, typeid(*top).name(),
                left ? left->l : 0, right ? right->r : 0, bottom ? bottom->b : 0,
                dynamic_cast<Lead *>(top) != nullptr, dynamic_cast<void *>(top) == self);
}

Top::Top() { inspect("Top", this, this); }
Top::~Top() { inspect("~Top", this, this); }
Left::Left() { inspect("Left", this, this); }
Left::~Left() { inspect("~Left", this, this); }
Right::Right() { inspect("Right", this, this); }
Right::~Right() { inspect("~Right", this, this); }
Bottom::Bottom() { inspect("Bottom", this, this); }
Bottom::~Bottom() { inspect("~Bottom", this, this); }

int main() {
    {
        Right alone;
    }
    Cellar cellar;
    inspect("main", &cellar, &cellar);
}
