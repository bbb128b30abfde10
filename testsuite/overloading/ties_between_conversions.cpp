// Checks choices that several conversions make ambiguous, and casts and conditionals between a base and a derived class.
#include <cstdio>

template <class T> T make();

enum Level { low };
struct Whole {
    operator int &() const;
};
struct Ranked : Whole {
    operator Level() const;
};
struct Picky {
    operator int() const { return 1; }
    operator long() { return 2; }
};
template <class T> constexpr bool compares = requires { make<T>() == 1.5; };

struct Source;
struct Target {
    int by;
    explicit Target(int by) : by(by) {}
    template <class T> Target(T &) : by(1) {}
};
struct Source {
    operator Target() const { return Target(2); }
};
int by(const Target &t) { return t.by; }

struct Shape {
    virtual int sides() const = 0;
};
struct Square : Shape {
    int sides() const override { return 4; }
};
struct Tile {
    operator Square() const { return {}; }
};
int sides(const Shape &s) { return s.sides(); }

struct Base {};
struct Derived : Base {};
template <class From, class To> constexpr bool casts = requires { static_cast<To>(make<From>()); };
template <class A, class B> constexpr bool chooses = requires { true ? make<A>() : make<B>(); };

union Fixed {
    const int n;
};
template <class T> constexpr bool makes = requires { T(); };

int main() {
    Source source;
    std::printf("%d %d %ld\n", compares<Whole>, compares<Ranked>, Picky() * 3);
    std::printf("%d %d\n", by(source), sides(Tile()));
    std::printf("%d %d %d\n", casts<Base, Derived &&>, casts<Base &&, const Derived &>, casts<Base &, const Derived &>);
    std::printf("%d %d %d\n", chooses<Base, Derived &>, chooses<Base, const Derived &>, makes<Fixed>);
}
