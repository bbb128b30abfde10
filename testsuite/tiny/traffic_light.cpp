// Checks a state machine as firmware has them: a table of member pointers, registers behind a template, and a guard.
#include <cstdint>
#include <cstdio>

static volatile std::uint8_t port, interrupts = 1;

template <volatile std::uint8_t &Register, unsigned Bit> struct Pin {
    static constexpr std::uint8_t mask = 1u << Bit;
    static void set(bool on) { Register = on ? Register | mask : Register & ~mask; }
};

class Critical {
    std::uint8_t saved = interrupts;

public:
    Critical() { interrupts = 0; }
    ~Critical() { interrupts = saved; }
};

enum class Phase : std::uint8_t { stop, ready, go, slow };

class Light {
public:
    void tick() {
        Critical guard;
        if (--left > 0) return;
        const Step &step = steps[static_cast<int>(phase)];
        (this->*step.enter)();
        left = step.ticks;
        phase = step.next;
        std::printf("port %d, interrupts %d\n", port, interrupts);
    }

private:
    struct Step {
        void (Light::*enter)();
        std::uint8_t ticks;
        Phase next;
    };
    static const Step steps[4];

    void show(bool red, bool amber, bool green) {
        Pin<port, 0>::set(red);
        Pin<port, 1>::set(amber);
        Pin<port, 2>::set(green);
    }
    void stop() { show(true, false, false); }
    void ready() { show(true, true, false); }
    void go() { show(false, false, true); }
    void slow() { show(false, true, false); }

    Phase phase = Phase::stop;
    std::uint8_t left = 1;
};

const Light::Step Light::steps[4] = {
    {&Light::stop, 3, Phase::ready}, {&Light::ready, 1, Phase::go}, {&Light::go, 3, Phase::slow}, {&Light::slow, 1, Phase::stop}};

int main() {
    Light light;
    for (int i = 0; i < 10; i++) light.tick();
    std::printf("interrupts %d\n", interrupts);
}
