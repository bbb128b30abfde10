// A member pointer is {fn, delta, index}: enter virtual base `index`, add `delta`, call `fn`.
// ISO C++ forbids the conversions across a virtual base that are shown here.
// g++: refuses conversions of member pointers across a virtual base
#include <cstdio>

struct Named {
    const char *name = "counter";
};

struct Counter {
    int count = 0;
    void bump() { count++; }
};

struct Device : Named, Counter {};

struct Printer : virtual Device {
    int pages = 0;
};

struct Copier : Printer {
    long trays[4] = {};
};

int main() {
    int Counter::*in_counter = &Counter::count;
    // Counter follows Named inside Device, so delta grows.
    int Device::*in_device = in_counter;
    // Device has no fixed place inside Printer, so index says which virtual base to enter.
    int Printer::*in_printer = in_device;
    void (Printer::*bump)() = &Counter::bump;

    // The same pointers work although Device is farther away in a Copier.
    Printer printer;
    Copier copier;
    printer.*in_printer = 10;
    copier.*in_printer = 20;
    (copier.*bump)();
    std::printf("%d %d\n", printer.count, copier.count);
}
