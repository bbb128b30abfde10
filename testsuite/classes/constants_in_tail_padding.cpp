// Checks braced and constant initialization of members that live in a base's tail padding.
#include <cstdio>

struct Base { int a = 1; char b = 2; };
struct Middle : Base { char c = 3; };
struct Last : Middle { char d = 4; short e : 5 = 6; long f = 7; };

struct Shape { int sides = 3; constexpr virtual int corners() const { return sides; } };
struct Solid : Shape { int faces = 6; constexpr int corners() const override { return sides + faces; } };
struct Scene : Base, Solid { char lit = 1; };

constexpr Last fixed{{{10, 20}, 30}, 40, -5, 60};
Last defaults[2];
Scene scene;
constexpr Solid solid;

static void show(const Last &x) { std::printf("%d %d %d %d %d %ld\n", x.a, x.b, x.c, x.d, x.e, x.f); }
static void show(const Shape &s) { std::printf("%d %d\n", s.sides, s.corners()); }

int main(int argc, char **) {
    show(fixed);
    show(defaults[1]);
    Last local{{{argc, 8}, 9}, 11};
    show(local);
    static_cast<Base &>(local) = fixed;
    show(local);
    show(scene);
    show(solid);
    std::printf("%d %d %zu %zu\n", scene.b, scene.lit, sizeof(Last), sizeof scene);
}
