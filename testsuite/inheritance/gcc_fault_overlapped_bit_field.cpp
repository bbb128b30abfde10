// g++: g++ 12 puts next on top of the second byte of the bit-fields; clang does not.
// layout: itanium
#include <cstdio>

struct Bits {
    long wide = 1;
    char low : 5 = 2;
    long high : 5 = 15;
};
struct Outer {
    [[no_unique_address]] Bits bits;
    char next = 0;
};

int main() {
    Outer outer;
    std::printf("%d %d\n", int(outer.bits.high), int(&outer.next - reinterpret_cast<char *>(&outer)));
}
