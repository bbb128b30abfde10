// Checks that defaulted == and <=> visit bases, members and arrays in order and stop at the first difference.
#include <compare>
#include <cstdio>

struct Key {
    int n;
    std::strong_ordering operator<=>(const Key &o) const { std::printf("[%d?%d]", n, o.n); return n <=> o.n; }
    bool operator==(const Key &o) const { std::printf("[%d=%d]", n, o.n); return n == o.n; }
};

struct Record : Key {
    Key parts[2];
    Key last;
    auto operator<=>(const Record &) const = default;
};

struct Version {
    int major : 5, minor : 5;
    const char *tag;
    friend auto operator<=>(Version, Version) = default;
};

struct Reading { int sensor; double value; auto operator<=>(const Reading &) const = default; };

struct Legacy {
    int n;
    bool operator==(const Legacy &o) const { return n == o.n; }
    bool operator<(const Legacy &o) const { return n < o.n; }
};
struct Wraps { Legacy legacy; std::weak_ordering operator<=>(const Wraps &) const = default; };
struct Empty { bool operator==(const Empty &) const; };
bool Empty::operator==(const Empty &) const = default;
template <class T> struct Box { T value; auto operator<=>(const Box &) const = default; };
template <class T> concept Ordered = requires(T x) { x < x; };

static const char *category(std::strong_ordering) { return "strong"; }
static const char *category(std::partial_ordering) { return "partial"; }

int main() {
    Record a{{1}, {{2}, {3}}, {4}}, b{{1}, {{2}, {5}}, {0}};
    std::printf("%d\n", a < b);
    std::printf("%d\n", a == b);
    std::printf("%d\n", b != Record(b));
    Version old{1, 9, nullptr}, fresh{2, 0, nullptr};
    std::printf("%d %d %s\n", old < fresh, old == fresh, category(old <=> fresh));
    std::printf("%d %s\n", Reading{1, 2.5} >= Reading{1, 2.25}, category(Reading{} <=> Reading{}));
    std::printf("%d %d %d\n", Wraps{{3}} > Wraps{{2}}, Wraps{{3}} <= Wraps{{2}}, Empty() != Empty());
    std::printf("%d %d %d\n", Box<int>{1} < Box<int>{2}, Ordered<Box<char>>, Ordered<Box<Empty>>);
}
