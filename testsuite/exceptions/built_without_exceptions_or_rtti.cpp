// Checks that virtual bases, nothrow new and the feature macros work with exceptions and RTTI turned off.
// flags: -fno-exceptions -fno-rtti
#include <cstdio>
#include <new>

struct Top { virtual int id() const { return 1; } virtual ~Top() { std::puts("~Top"); } };
struct Left : virtual Top { int l = 2; };
struct Right : virtual Top { int id() const override { return 3; } };
struct Bottom : Left, Right {};

int main() {
#ifndef __cpp_exceptions
    std::puts("no exceptions");
#endif
#ifndef __cpp_rtti
    std::puts("no RTTI");
#endif
    Bottom *bottom = new (std::nothrow) Bottom;
    Top *top = dynamic_cast<Top *>(bottom);
    std::printf("%d %d\n", top->id(), dynamic_cast<void *>(top) == bottom);
    delete top;
}
