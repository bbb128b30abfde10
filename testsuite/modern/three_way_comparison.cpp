// Checks <=> on built-in types, its categories, and the rewritten and reversed candidates.
#include <compare>
#include <cstdio>
#include <limits>

static const char *name(std::partial_ordering o) { return o < 0 ? "less" : o > 0 ? "greater" : o == 0 ? "same" : "unordered"; }
static const char *category(std::strong_ordering) { return "strong"; }
static const char *category(std::weak_ordering) { return "weak"; }
static const char *category(std::partial_ordering) { return "partial"; }

struct Letter {
    char c;
    std::weak_ordering operator<=>(const Letter &o) const { std::printf("[%c<=>%c]", c, o.c); return (c | 32) <=> (o.c | 32); }
    bool operator==(const Letter &o) const { std::printf("[%c==%c]", c, o.c); return (c | 32) == (o.c | 32); }
};

struct Money {
    long cents;
    auto operator<=>(long other) const { return cents <=> other; }
    bool operator==(long other) const { return cents == other; }
    bool operator>=(long) const { std::printf("[own >=]"); return true; }
};

struct Old { int n; int operator<=>(const Old &o) const { return n - o.n; } };
enum class Size { small, large };
static int calls;
static int next() { return ++calls; }

int main() {
    double nan = std::numeric_limits<double>::quiet_NaN();
    int array[2] = {};
    std::printf("%s %s %s %s\n", name(1 <=> 2), name(2.0 <=> 2), name(nan <=> 1), name(array + 1 <=> array));
    std::printf("%s %s %s\n", name(Size::large <=> Size::small), name(-0.0 <=> 0.0), name(0u <=> 4000000000u));
    std::printf("%s %s\n", category('a' <=> 1L), category(1.f <=> 1));
    std::printf("%s\n", name(next() <=> 0));
    Letter a{'a'}, b{'B'};
    std::printf("%d\n", a < b);
    std::printf("%d\n", a >= b);
    std::printf("%d\n", a != Letter{'A'});
    std::printf("%s\n", category(a <=> b));
    Money m{50};
    std::printf("%d %d %d %d %s\n", m < 60, 60 < m, 50 == m, 50 != m, name(60 <=> m));
    std::printf("%d\n", m >= 60L);
    std::printf("%d %d %d\n", Old{1} < Old{2}, std::is_gteq(nan <=> nan), calls);
    std::printf("%d %d\n", 0 < (2 <=> 1), (1 <=> 1) == std::strong_ordering::equal);
}
