// Checks that access to a bit-field stays a bit-field through bases, commas, conditionals and temporaries.
#include <cstdio>

struct Flags {
    unsigned low : 3;
    unsigned high : 5;
    int sign : 4;
    mutable unsigned seen : 2;
};
struct Lead { long pad = 0; };
struct Packet : Lead, virtual Flags { Packet() : Flags{1, 2, -3, 0} {} };

static int calls;
static Packet packet;
static Packet &get() { calls++; return packet; }
static Flags make() { return {5, 6, -7, 1}; }
static unsigned by_reference(const unsigned &n) { packet.low = 0; return n; }
static const char *type(int) { return "int"; }
static const char *type(unsigned) { return "unsigned"; }

int main() {
    get().low += 9;
    get().high--;
    std::printf("%d %d %d\n", packet.low, packet.high, calls);
    unsigned big = 0x7f;
    unsigned stored = get().high = big;
    std::printf("%u %d\n", stored, calls);
    (calls++, packet.low) = big;
    packet.high = (calls > 100 ? packet.high : packet.low) + big;
    std::printf("%d %d\n", packet.low, packet.high);
    std::printf("%u\n", by_reference(packet.low));
    const Packet &fixed = packet;
    for (int i = 0; i < 5; i++) fixed.seen++;
    std::printf("%d %d %d\n", fixed.seen, make().sign, make().low - make().high);
    auto copy = packet.high;
    copy += 100;
    std::printf("%u %s %s\n", copy, type(packet.high), type(packet.high + 0));
    int &&bound = make().sign;
    bound *= 100;
    std::printf("%d\n", bound);
}
