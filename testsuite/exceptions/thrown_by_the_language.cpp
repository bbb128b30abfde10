// Checks bad_cast, bad_typeid and bad_array_new_length, their bases and their texts.
#include <cstdio>
#include <exception>
#include <new>
#include <typeinfo>

struct Base { virtual ~Base() {} };
struct Derived : Base { int n = 3; };
struct Guard { ~Guard() { std::printf("unwound "); } };

static int cast(Base &b) { Guard g; return dynamic_cast<Derived &>(b).n; }
static const char *name(Base *b) { Guard g; return typeid(*b).name(); }
static void allocate(long n) { Guard g; delete[] new int[n]{1, 2, 3}; }

static void attempt(int which) {
    Base base;
    Derived derived;
    switch (which) {
    case 0: std::printf("%d\n", cast(derived)); break;
    case 1: std::printf("%d\n", cast(base)); break;
    case 2: std::puts(name(&derived)); break;
    case 3: std::puts(name(nullptr)); break;
    case 4: allocate(3); std::puts("allocated"); break;
    case 5: allocate(-1); break;
    case 6: allocate(1L << 62); break;
    case 7: throw std::exception();
    case 8: throw std::bad_exception();
    case 9: throw std::bad_alloc();
    }
}

int main() {
    for (int i = 0; i < 10; i++) {
        try {
            attempt(i);
        } catch (const std::bad_alloc &e) {
            std::printf("memory: %s\n", e.what());
        } catch (const std::exception &e) {
            std::printf("%s %s\n", typeid(e).name(), e.what());
        }
    }
}
