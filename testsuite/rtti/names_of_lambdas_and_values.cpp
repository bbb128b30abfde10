// Checks typeid names of lambdas, of local enumerations, and of templates with class, floating and address arguments.
#include <cstdio>
#include <typeinfo>

#define SHOW(...) std::printf("%s\n", typeid(__VA_ARGS__).name())

struct Point {
    int x, y;
};
struct Line {
    Point from, to;
};
struct Named : Point {
    char text[4];
    double weight;
};
union Either {
    int n;
    char c;
};
enum class Color { red, green };
struct Mixed {
    Color color;
    const int *at;
    bool on;
    int row[3];
};
template <int N> struct Text {
    char data[N];
    constexpr Text(const char (&s)[N]) {
        for (int i = 0; i < N; i++) data[i] = s[i];
    }
};
template <auto V> struct At {};
template <const char *S> struct Labelled {};
template <const int &R> struct Bound {};
extern const char label[] = "a";
extern const int number = 1;
static const int hidden = 2;

inline auto global = [](int) {};
auto plain = [] {};
constexpr auto constant = [] {};
auto copy = plain;
namespace space {
inline auto nested = [](char) {};
}
struct Host {
    static inline auto member = [](long) {};
};

void enumerations() {
    {
        enum Twice { a };
        SHOW(Twice);
    }
    {
        enum Twice { a };
        SHOW(Twice);
    }
}

int main() {
    SHOW(At<Point{1, 2}>);
    SHOW(At<Point{3, 0}>);
    SHOW(At<Point{0, -4}>);
    SHOW(At<Point{}>);
    SHOW(At<Line{{}, {1, 2}}>);
    SHOW(At<Named{{1, 2}, "ab", 0.5}>);
    SHOW(At<Named{{}, "", 0.5}>);
    SHOW(At<Either{.c = 'c'}>);
    SHOW(At<Either{.n = 1}>);
    SHOW(At<Either{.c = 0}>);
    SHOW(At<Either{}>);
    SHOW(At<Mixed{Color::green, &number, true, {1}}>);
    SHOW(At<Mixed{Color::red, nullptr, false, {0, 1}}>);
    SHOW(At<1.5>);
    SHOW(At<-2.5f>);
    SHOW(At<0.0>);
    SHOW(At<-1.5L>);
    SHOW(At<nullptr>);
    SHOW(At<&hidden>);
    SHOW(Labelled<label>);
    SHOW(Bound<number>);
    SHOW(At<Text("ab")>);
    SHOW(At<&Point::y>);
    SHOW(At<enumerations>);
    SHOW(global);
    SHOW(plain);
    SHOW(copy);
    SHOW(constant);
    SHOW(space::nested);
    SHOW(Host::member);
    enumerations();
}
