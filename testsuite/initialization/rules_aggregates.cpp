// The rules of [dcl.init.aggr], paragraph by paragraph.
#include <cstdio>

#define SHOW(...) std::printf("%s: %d\n", #__VA_ARGS__, static_cast<int>(__VA_ARGS__))

template <class T> T make();
template <class T, class... A> concept braces = requires { T{make<A>()...}; };
template <class T, class A> concept names_a = requires { T{.a = make<A>()}; };
template <class T, class A> concept names_a_directly = requires { T{.a{make<A>()}}; };
template <class T, class A> concept names_a_with_list = requires { T{.a = {make<A>()}}; };
template <class T> concept names_a_and_b = requires { T{.a = 1, .b = 2}; };

int note(int n) {
    std::printf("<%d>", n);
    return n;
}

// [dcl.init.aggr]/1: what is an aggregate.
struct Point {
    int a, b;
};
struct Declared {
    Declared() = default;
    int a;
};
struct Hidden {
protected:
    int a;
};
struct PrivateBase : private Point {};
struct VirtualBase : virtual Point {};
struct Virtual {
    virtual void f();
};
struct Explicit {
    int n = 1;
    explicit Explicit() = default;
    explicit Explicit(int n) : n(n) {}
};
struct Inheriting : Explicit {
    using Explicit::Explicit;
};

// [dcl.init.aggr]/2 and 12: bases come first; static members and unnamed bit-fields are no elements.
struct Labelled : Point {
    static int count;
    int : 3;
    int label;
};

// [dcl.init.aggr]/3 to 5: designators.
struct Tagged {
    int tag;
    union {
        int a;
        char b = 'b';
    };
    int last = tag + 1;
};
struct HoldsExplicit {
    Explicit a;
};
struct Reversed {
    int b, a;
};

// [dcl.init.aggr]/6: elements without an initializer.
struct Refers {
    int n;
    const int &r;
};
union Preferred {
    int a;
    char b = 'x';
};

// [dcl.init.aggr]/10: an anonymous union's destructor is not needed.
struct Owner {
    int n;
    ~Owner() { std::printf("~Owner %d\n", n); }
};
struct Variant {
    union {
        Owner owner;
        int none;
    };
    ~Variant() { owner.~Owner(); }
};

// [dcl.init.aggr]/15: where braces may be left out.
struct Line {
    Point from, to;
};
struct Empty {};
struct AfterEmpty {
    Empty empty;
    int n;
};
struct DerivedFromEmpty : Empty {
    int n;
};
struct GivesPoint {
    operator Point() const { return {8, 9}; }
    operator int() const { return 7; }
};

// [dcl.init.aggr]/21: a union has one initializer.
union Either {
    int a;
    int b;
};

int main() {
    SHOW(braces<Point, int, int>);
    SHOW(braces<Declared, int>);
    SHOW(braces<Hidden, int>);
    SHOW(braces<PrivateBase, int, int>);
    SHOW(braces<VirtualBase, int, int>);
    SHOW(__is_aggregate(Virtual));
    SHOW(__is_aggregate(Inheriting));

    Labelled labelled{{1, 2}, 3};
    SHOW(labelled.b * 10 + labelled.label);

    Tagged named{.tag = 4, .a = 5}, unnamed{.tag = 6};
    SHOW(named.a * 10 + named.last);
    SHOW(unnamed.b);
    SHOW(names_a<HoldsExplicit, int>);
    SHOW(names_a_with_list<HoldsExplicit, int>);
    SHOW(names_a<Point, double>);
    SHOW(names_a_directly<Point, long>);
    SHOW(names_a<Line, int>);
    SHOW(names_a_and_b<Point>);
    SHOW(names_a_and_b<Reversed>);
    SHOW(braces<Point, int, long>);

    SHOW(Point{.b = 1}.a);
    SHOW(braces<Refers, int>);
    SHOW(braces<HoldsExplicit>);
    SHOW(Preferred{}.b);
    SHOW(Either{}.a);

    // [dcl.init.aggr]/8: elements are initialized in order.
    Line ordered{{note(1), note(2)}, {note(3), note(4)}};
    // [dcl.init.aggr]/9: or from one object.
    Line copied = ordered;
    SHOW(copied.to.b);

    {
        Variant positional{{{1}}};
        Variant designated{.owner = {2}};
    }

    // [dcl.init.aggr]/11 and 14: the bound is counted, and the last index runs fastest.
    int grid[][2] = {1, 2, {3}, 4};
    SHOW(sizeof grid / sizeof grid[0]);
    SHOW(grid[1][1] * 10 + grid[2][0]);

    Line elided{1, 2, 3}, converted{GivesPoint(), 1, GivesPoint()};
    SHOW(elided.to.a * 10 + elided.to.b);
    SHOW(converted.from.b * 10 + converted.to.b);
    SHOW(braces<Line, int, int, int, int, int>);
    SHOW(braces<AfterEmpty, int>);
    SHOW(braces<AfterEmpty, Empty, int>);
    SHOW(braces<DerivedFromEmpty, int>);

    SHOW(braces<Either, int, int>);
    SHOW(names_a_and_b<Either>);
    SHOW(Either{.b = 3}.b);
}
