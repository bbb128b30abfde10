// Checks that prvalues are built in their final place, for a type that can be neither copied nor moved.
#include <cstdio>

struct Pinned {
    int n;
    const Pinned *home;
    Pinned(int v) : n(v), home(this) { std::printf("+%d ", n); }
    Pinned(const Pinned &) = delete;
    ~Pinned() { std::printf("-%d%s ", n, home == this ? "" : " moved!"); }
};

static Pinned make(int n) { return Pinned(n); }
static Pinned relay(int n) { return n > 5 ? make(n * 2) : (std::printf("low "), make(n)); }
static Pinned recurse(int n) { if (n < 30) return recurse(n + 10); return {n}; }
static int consume(Pinned p) { return p.home == &p; }

struct Owner {
    Pinned first, second = make(21);
    Owner() : first(make(20)) {}
};
struct Aggregate { int tag; Pinned pinned; };
struct Factory {
    operator Pinned() const { return 40; }
    virtual Pinned build() const { return make(41); }
};

static Pinned global = make(0);

int main() {
    Pinned a = Pinned(Pinned(make(1)));
    auto b = relay(2), c = relay(6);
    Pinned d{recurse(3)};
    std::puts("");
    int in_place = consume(make(4));
    std::printf("%d\n", in_place);
    Owner owner;
    Aggregate aggregate{1, make(22)};
    Pinned array[] = {make(23), 24};
    std::puts("");
    delete new Pinned(make(25));
    Factory factory;
    Pinned converted = factory;
    Pinned (Factory::*build)() const = &Factory::build;
    Pinned built = (factory.*build)();
    Pinned cast = static_cast<Pinned>(42);
    make(50);
    std::puts("");
}
