// Checks the order of bases, members, arrays and delegating constructors, and an early return from a destructor.
#include <cstdio>

struct Step {
    const char *name;
    Step(const char *n = "element") : name(n) { std::printf("+%s ", name); }
    ~Step() { std::printf("-%s ", name); }
};
struct First : Step { First() : Step("first") {} };
struct Second : Step { Second(const char *n) : Step(n) {} };

static const char *through(const Step &, const char *result) { return result; }

struct Machine : First, Second {
    Step motor;
    Step wheels[2];
    Step frame{"frame"};
    bool quick;
    Machine(bool q) : Second(through("argument", "second")), motor(through("spare", "motor")), quick(q) {
        Step local("local");
        if (quick) return;
        std::printf("slow-start ");
    }
    Machine() : Machine(through("delegated", "") != nullptr) { std::printf("delegator "); }
    ~Machine() {
        Step local("closing");
        if (quick) return;
        std::printf("slow-stop ");
    }
};

struct Implicit { Step a{"a"}; First b; };

int main() {
    { Machine m(false); std::puts(""); }
    std::puts("");
    { Machine m; std::puts(""); }
    std::puts("");
    {
        Implicit pair[2];
        Step x("x"), y(through(x, "y"));
        std::puts("");
    }
    std::puts("");
}
