// Checks objects that register this while being built, and calls from initializers once the bases exist.
#include <cstdio>

struct Observer;
static Observer *registered[4];
static int count;

struct Observer {
    Observer() { registered[count++] = this; }
    virtual int value() const { return 0; }
    virtual ~Observer() { count--; }
};

static int poll(const char *when) {
    std::printf("%s:", when);
    for (int i = 0; i < count; i++) std::printf(" %d", registered[i]->value());
    std::puts("");
    return count;
}

struct Gauge : virtual Observer {
    int level;
    int polled;
    Gauge(int n) : level(n), polled(poll("Gauge's initializer")) {}
    ~Gauge() { poll("~Gauge"); }
    int value() const override { return level; }
};

struct Witness {
    const Observer &owner;
    ~Witness() { std::printf("member's destructor sees %d\n", owner.value()); }
};

struct Padded { long pad[3] = {}; virtual ~Padded() {} };

struct Amplified : Padded, Gauge {
    int factor = 10;
    int first = value();
    Witness witness{*this};
    Amplified(int n) : Gauge(n) { poll("Amplified's body"); }
    int value() const override { return level * factor; }
};

static Amplified global(1);

int main() {
    Gauge plain(2);
    Amplified local(3);
    std::printf("%d %d\n", local.first, local.polled);
}
