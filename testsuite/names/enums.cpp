// Checks scoped, unscoped and opaque enums: underlying types, promotion, operators and switches.
#include <cstdio>

enum Day { monday, tuesday, friday = tuesday + 3, saturday, before = -1 };
enum class Access : unsigned char { none, read = 1, write = 2, all = read | write };
enum class Other { none = 50, read };
enum Wide : long long { far = 1LL << 40, farther };
enum Mask { top = 0x80000000 };
enum Letter : char { first = 'a' };
enum class Later : short;
enum class Id : unsigned {};
enum { anonymous = sizeof(Wide) };

struct Machine {
    enum State : int;
    enum class Gear { low = 1, high };
    Later later;
};
enum Machine::State : int { idle = 4, busy };
enum class Later : short { only = -7 };

constexpr Access operator|(Access a, Access b) { return Access(int(a) | int(b)); }
static Access &operator|=(Access &a, Access b) { return a = a | b; }
static Day &operator++(Day &d) { return d = Day(d + 1); }

static const char *type(char) { return "char"; }
static const char *type(int) { return "int"; }
static const char *type(unsigned) { return "unsigned"; }
static const char *type(long long) { return "llong"; }

static const char *name(Access a) {
    switch (a) {
    case Access::none: return "none";
    case Access::read | Access::write: return "all";
    default: return "some";
    }
}

int main() {
    for (Day d = monday; d <= saturday; ++d) std::printf("%d ", d);
    std::printf("%d %d\n", Day::before, anonymous);
    Access a{};
    std::printf("%s ", name(a));
    std::printf("%s ", name(a |= Access::read));
    std::printf("%s %d\n", name(a |= Access::write), int(Other::read));
    std::printf("%zu %zu %zu %zu\n", sizeof(Day), sizeof(Access), sizeof(Wide), sizeof(Machine));
    std::printf("%s %s %s %s\n", type(monday), type(top), type(far), type(first));
    enum Positive { zero, one } p = zero;
    std::printf("%d %lld %u\n", p - one < 0, static_cast<long long>(farther), top >> 1);
    Id id{42};
    std::printf("%u %d %d %d\n", unsigned(id), Machine::busy, int(Later::only), Machine::Gear::low < Machine::Gear::high);
}
