// Checks that a failing constructor destroys exactly the finished virtual bases, bases and members.
#include <cstdio>

static int countdown;

struct Step {
    const char *name;
    Step(const char *n) : name(n) {
        if (--countdown == 0) throw n;
        std::printf("+%s ", name);
    }
    ~Step() { std::printf("-%s ", name); }
};

struct Top {
    Step step{"top"};
    virtual const char *kind() const { return "Top"; }
    virtual ~Top() { std::printf("~Top:%s ", kind()); }
};
struct Left : virtual Top {
    Step step{"left"};
    const char *kind() const override { return "Left"; }
    ~Left() { std::printf("~Left:%s ", static_cast<Top *>(this)->kind()); }
};
struct Right : virtual Top {
    Step step{"right"};
    Right() { Step body("right-body"); }
};
struct Bottom : Left, Right {
    Step array[2] = {"a0", "a1"};
    Step last;
    Bottom() : last((Step("argument"), "last")) { Step body("body"); }
    Bottom(int) : Bottom() { Step body("delegator"); }
    ~Bottom() { std::printf("~Bottom "); }
    const char *kind() const override { return "Bottom"; }
};

int main() {
    for (int n = 1; n <= 11; n++) {
        countdown = n;
        try {
            Bottom b(0);
            std::printf("complete ");
        } catch (const char *where) {
            std::printf("failed at %s", where);
        }
        std::puts("");
    }
}
