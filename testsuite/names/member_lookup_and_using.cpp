// Checks hiding, using-declarations that reopen overloads and access, and injected class names.
#include <cstdio>

namespace lib {
struct Base {
    typedef int Number;
    int id = 1;
    void put(int) { std::puts("Base::put(int)"); }
    void put(const char *) { std::puts("Base::put(text)"); }
    virtual void tick() { std::puts("Base::tick"); }
protected:
    int secret = 42;
    static int helper() { return 7; }
};
}
struct Extra { void put(char) { std::puts("Extra::put(char)"); } };

struct Hides : lib::Base {
    typedef double Number;
    int id = 2;
    void put(Number) { std::puts("Hides::put(double)"); }
    Base &base() { return *this; }
    Number mixed() const;
};
Hides::Number Hides::mixed() const { return Number(id) / 4 + Base::Number(2.9) + Base::id; }

struct Merges : Extra, private lib::Base {
    using Base::put;
    using Extra::put;
    using Base::secret;
    using Base::helper;
    using Base::tick;
    void put(int) { std::puts("Merges::put(int)"); }
};

struct Last : Merges { void tick() override { std::puts("Last::tick"); } };

int main() {
    Hides h;
    h.put(1);
    h.Base::put(1);
    h.lib::Base::put("x");
    std::printf("%d %d %g\n", h.id, h.base().id, h.mixed());
    Last last;
    Merges &m = last;
    m.put(1);
    m.put('c');
    m.put("x");
    m.tick();
    m.Merges::tick();
    std::printf("%d %d\n", m.secret, Merges::helper());
}
