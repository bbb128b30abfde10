// Checks integer, enum, pointer, reference, member pointer, auto and class-type template arguments.
// cflags: -Wno-address
#include <cstdio>
#include <type_traits>

enum class Unit { metre, second };
int counter = 0, other = 100;
constexpr char greeting[] = "hello";
int square(int n) { return n * n; }
struct Point { int x, y; int sum() const { return x + y; } };
struct Named { long pad = 0; };
struct Place : Named, Point {};

template <int N> struct Tag { static inline int uses = 0; };
template <Unit U, bool Flag = (U > Unit::metre), char C = 'a'> int mixed() { return int(U) * 1000 + Flag * 200 + C; }
template <int &Target> void bump() { Target++; }
template <const char *Text> char second() { return Text[1]; }
template <int (*F)(int)> int twice(int n) { if constexpr (F == nullptr) return -1; else return F(F(n)); }
template <class C, class T, T C::*Member> T read(const C &c) { return c.*Member; }
template <auto Method> int call(const Place &p) { return (p.*Method)(); }
template <auto Value> unsigned long size() { return sizeof Value; }
template <auto... Values> constexpr auto total = (Values + ...);
template <Point P> int area() { return P.x * P.y; }
template <unsigned long N> struct Text {
    char chars[N];
    constexpr Text(const char (&s)[N]) { for (unsigned long i = 0; i < N; i++) chars[i] = s[i]; }
};
template <Text T> const char *text() { return T.chars; }

#pragma GCC diagnostic ignored "-Waddress"

int main() {
    Tag<2 + 2>::uses++;
    Tag<sizeof(int)>::uses++;
    Tag<-4>::uses += 10;
    std::printf("%d %d %d\n", Tag<4>::uses, Tag<-4>::uses, Tag<(8 >> 1)>::uses);
    std::printf("%d %d\n", mixed<Unit::metre>(), mixed<Unit::second>());
    bump<counter>();
    bump<other>();
    std::printf("%d %d %c %d %d\n", counter, other, second<greeting>(), twice<square>(3), twice<nullptr>(3));
    Place place{{}, {3, 4}};
    std::printf("%d %d\n", read<Point, int, &Point::y>(place), call<&Point::sum>(place));
    std::printf("%lu %lu %lu %ld\n", size<'\1'>(), size<1>(), size<1L>(), total<1, 2L, 'a'>);
    std::printf("%d %s %s\n", area<Point{5, 6}>(), text<"one">(), text<"two">());
}
