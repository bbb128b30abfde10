// Checks that only the most derived class runs a virtual base's initializer, with its side effects, in graph order.
#include <cstdio>

static int argument(const char *from, int n) { std::printf("[%s] ", from); return n; }

struct Device {
    int id;
    Device(int i = 0) : id(i) { std::printf("Device(%d) ", id); }
    ~Device() { std::printf("~Device "); }
};
struct Clock { Clock() { std::printf("Clock "); } ~Clock() { std::printf("~Clock "); } };
struct Case { Case() { std::printf("Case "); } ~Case() { std::printf("~Case "); } };
struct Power : Case, virtual Clock { Power() { std::printf("Power "); } ~Power() { std::printf("~Power "); } };

struct Printer : virtual Device {
    Printer(int n) : Device(argument("Printer", n)) { std::printf("Printer(%d) ", id); }
    Printer() : Printer(5) { std::printf("delegated "); }
    ~Printer() { std::printf("~Printer "); }
};
struct Scanner : virtual Power, virtual Device {
    Scanner() : Device(argument("Scanner", 2)) { std::printf("Scanner(%d) ", id); }
    ~Scanner() { std::printf("~Scanner "); }
};
struct Copier : Printer, Scanner {
    Copier() : Device(argument("Copier", 3)), Printer(4) { std::printf("Copier "); }
};
struct Forgetful : Copier {};
struct Office : Printer { Printer spare{8}; Office() : Device(7) {} };

struct Required { Required(int n) { std::printf("Required(%d) ", n); } };
struct Abstract : virtual Required { Abstract() {} virtual void f() = 0; };
struct Concrete : Abstract { Concrete() : Required(9) {} void f() override {} };

#define BUILD(T) { T object; std::printf("| "); } std::puts("");

int main() {
    BUILD(Printer)
    BUILD(Scanner)
    BUILD(Copier)
    BUILD(Forgetful)
    BUILD(Office)
    BUILD(Concrete)
}
