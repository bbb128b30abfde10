// An interpreter that dispatches through tables of pointers to members, some virtual and some inherited.
#include <cstdio>

struct Registers {
    unsigned a = 1, b = 2;
    void exchange(unsigned n) { unsigned old = a; a = b + n; b = old; }
};
struct Unit {
    unsigned flags = 0;
    virtual ~Unit() {}
    virtual void signal(unsigned n) { flags ^= n; }
};
struct Machine : Unit, Registers {
    void add(unsigned n) { a += n; }
    void multiply(unsigned n) { b *= n | 1; }
    void signal(unsigned n) override { flags += a ^ n; }
};

int main(int argc, char**) {
    void (Machine::*const operations[])(unsigned) = {&Machine::add, &Machine::multiply, &Registers::exchange, &Unit::signal};
    unsigned Machine::*const operands[] = {&Machine::a, &Machine::b, &Machine::flags};
    unsigned char code[64];
    for (int i = 0; i < 64; i++) code[i] = (unsigned char)(i * 7 / 3 + argc);
    Machine machine;
    for (unsigned i = 0; i < 40000000; i++) (machine.*operations[code[i % 64] % 4])(machine.*operands[code[i % 64] % 3] + i);
    std::printf("%u %u %u\n", machine.a, machine.b, machine.flags);
}
