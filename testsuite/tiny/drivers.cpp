// Checks drivers behind interfaces: static constructors, a virtual destructor, placement new, dynamic_cast and a throw.
#include <cstdio>
#include <new>

struct Device {
    static Device *first;
    Device *next = first;
    const char *name;
    explicit Device(const char *name) : name(name) { first = this; }
    virtual ~Device() { first = next; }
};
Device *Device::first;

struct Input : virtual Device {
    Input() : Device("input") {}
    virtual int read() = 0;
};
struct Output : virtual Device {
    Output() : Device("output") {}
    virtual void write(int value) = 0;
};

struct Overrun {
    int lost;
};

struct Loopback : Input, Output {
    int held = -1;
    Loopback() : Device("loopback") {}
    int read() override {
        int value = held;
        held = -1;
        return value;
    }
    void write(int value) override {
        if (held >= 0) throw Overrun{value};
        held = value;
    }
};

struct Counter : Input {
    int count;
    explicit Counter(int from) : Device("counter"), count(from) {}
    int read() override { return count++; }
};

static void poll() {
    for (Device *device = Device::first; device; device = device->next) {
        if (auto *output = dynamic_cast<Output *>(device)) output->write(7);
        if (auto *input = dynamic_cast<Input *>(device)) std::printf("%s %d\n", device->name, input->read());
    }
}

static Loopback loopback;

int main() {
    alignas(Counter) unsigned char room[sizeof(Counter)];
    Device *counter = new (room) Counter(40);
    poll();
    counter->~Device();
    try {
        loopback.write(1);
        poll();
    } catch (const Overrun &overrun) {
        std::printf("lost %d\n", overrun.lost);
    }
}
