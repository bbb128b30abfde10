// The rules of [over.match.oper] and [over.built], paragraph by paragraph.
#include <compare>
#include <cstdio>

#define SHOW(...) std::printf("%s: %d\n", #__VA_ARGS__, static_cast<int>(__VA_ARGS__))
#define NAME(...) std::printf("%s: %s\n", #__VA_ARGS__, __VA_ARGS__)
#define UNARY(name, op) template <class A> concept name = requires { op make<A>(); }
#define BINARY(name, op) template <class A, class B> concept name = requires { make<A>() op make<B>(); }

using Name = const char *;
template <class T> T make();
UNARY(steps, ++);
UNARY(dereferences, *);
UNARY(negates, -);
UNARY(complements, ~);
BINARY(adds, +);
BINARY(subtracts, -);
BINARY(divides, %);
BINARY(equals, ==);
BINARY(differs, !=);
BINARY(orders, <);
BINARY(compares, <=>);
BINARY(assigns, =);
BINARY(adds_to, +=);
BINARY(multiplies_by, *=);
BINARY(selects, ->*);

template <class T> struct As {
    T value;
    operator T() const { return value; }
};
template <class T, class U> struct AsBoth : As<T>, As<U> {};
struct Anything {
    Anything(int) {}
    template <class T> operator T() const;
    Name operator%(const Anything &) const { return "member"; }
};

int note(int n) {
    std::printf("<%d>", n);
    return n;
}

// [over.match.oper]/1 and 3.2: without a class operand, only functions that take the enumeration count.
enum Colour : int { red, green };
enum class Scoped { a, b };
struct Wrapper {
    Wrapper(int) {}
    Wrapper(Name) {}
    Name operator-(int) const { return "member"; }
    void operator<<(int) const {}
    void operator+=(int) const {}
};
Name operator+(Wrapper, Wrapper) { return "free"; }
Name operator-(Wrapper, long) { return "free"; }
Name operator|(Colour, Colour) { return "colours"; }

// [over.match.oper]/3.4, 9 and 10: rewritten candidates.
struct Ordered {
    int n;
    std::strong_ordering operator<=>(int other) const { return n <=> other; }
    bool operator==(int other) const { return n == other; }
};
struct NotBool {
    int operator==(int) const;
};
struct Sign {
    int n;
    friend Name operator<(Sign, int) { return "sign < 0"; }
    friend Name operator<(int, Sign) { return "0 < sign"; }
};
struct GivesSign {
    Sign operator<=>(int) const { return {}; }
};
struct GivesOrdered {
    Ordered operator<=>(int) const;
};

// [over.match.oper]/12 and 13.
struct Inner {
    int n = 6;
    Inner *operator->() { return this; }
};
struct Outer {
    Inner inner;
    Inner &operator->() { return inner; }
    Name operator,(Name) { return "comma"; }
};
struct Unrelated {
    int n;
};
struct Truth {
    explicit operator bool() const { return true; }
};

int seven() { return 7; }

void operators() {
    SHOW(adds<Name, Name>);
    SHOW(red + green);
    NAME(red | green);
    NAME(Wrapper(1) + 1);
    NAME(Wrapper(1) - 1);
    NAME(Wrapper(1) - 1L);

    // [over.match.oper]/2: the built-in operator's order holds.
    Wrapper(note(1)) << note(2);
    Wrapper(note(3)) += note(4);
    std::puts("");

    Ordered two{2};
    SHOW(two < 3);
    SHOW(3 < two);
    SHOW((3 <=> two) > 0);
    SHOW(2 == two);
    SHOW(2 != two);
    SHOW(equals<NotBool, int>);
    SHOW(equals<int, NotBool>);
    SHOW(differs<NotBool, int>);
    NAME(GivesSign() < 1);
    NAME(1 < GivesSign());
    SHOW(orders<GivesOrdered, int>);

    // [over.match.oper]/5: nothing converts the left side of "=".
    SHOW(assigns<As<int &>, int>);
    // [over.match.oper]/11: the second standard conversion is not applied.
    SHOW(adds<As<int *>, As<long>>);
    SHOW(adds<As<int *>, As<double>>);

    Outer outer;
    SHOW(outer->n);
    NAME((outer, "text"));
    SHOW((outer, 1));
    SHOW((&outer)->inner.n);
}

void built_in() {
    int n = 1, row[] = {10, 20, 30}, *p = row;
    // [over.built]/4
    SHOW(++As<int &>{n});
    SHOW(*As<int *&>{p}++);
    SHOW(steps<As<bool &>>);
    SHOW(steps<As<const int &>>);
    SHOW(steps<AsBoth<bool &, int &>>);
    SHOW(steps<AsBoth<long &, int &>>);
    // [over.built]/5 and 6
    SHOW(*As<int *>{p});
    SHOW((*As<int (*)()>{seven})());
    SHOW(dereferences<AsBoth<void *, int *>>);
    SHOW(*+As<int *>{p});
    // [over.built]/7 and 8
    SHOW(-As<char>{3});
    SHOW(negates<As<int *>>);
    SHOW(complements<As<double>>);
    // [over.built]/9
    Inner inner;
    SHOW(As<Inner *>{&inner}->*As<int Inner::*>{&Inner::n});
    SHOW(selects<AsBoth<Inner *, Unrelated *>, int Inner::*>);
    // [over.built]/10 and 17
    SHOW(As<double>{2.5} * As<short>{2});
    SHOW(As<Colour>{green} << As<char>{3});
    SHOW(adds<AsBoth<int, double>, int>);
    SHOW(divides<As<double>, int>);
    SHOW(adds<As<Scoped>, int>);
    // [over.built]/11 and 12
    SHOW((As<int>{1} <=> 2) < 0);
    SHOW((As<double>{2.5} <=> 2.0) > 0);
    // [over.built]/13 and 14: the pointers are to objects.
    SHOW(As<int *>{row}[2] + 1[As<int *>{row}]);
    SHOW(As<int *>{row + 2} - As<const int *>{row});
    SHOW(AsBoth<void *, int>{{row}, {4}} + 1);
    SHOW(subtracts<As<void *>, As<void *>>);
    // [over.built]/15 and 16
    SHOW(As<Scoped>{Scoped::a} < Scoped::b);
    SHOW(As<int *>{row} != nullptr);
    SHOW(As<int Inner::*>{nullptr} == 0);
    SHOW(orders<As<int Inner::*>, int Inner::*>);
    // [over.built]/18 to 22
    As<int &>{n} *= 2.5;
    As<int *&>{p} += As<char>{1};
    n |= As<Colour>{red};
    SHOW(n + *p);
    SHOW(multiplies_by<AsBoth<int *&, int &>, int>);
    SHOW(adds_to<As<Colour &>, int>);
    SHOW(assigns<Scoped &, As<Scoped>>);
    // [over.built]/23
    SHOW(!Truth() || (Truth() && 1));
    SHOW(Truth() && nullptr);
    // A conversion function template makes no call ambiguous.
    NAME(Anything(1) % 1);
    // [over.built]/24 and 25
    SHOW(n ? As<char>{1} : As<double>{2});
    SHOW(*(n ? As<int *>{row} : As<const int *>{p}));
}

// [expr.spaceship]/2 to 6: what the built-in operator refuses.
void three_way() {
    SHOW(compares<int, long>);
    SHOW(compares<int, double>);
    SHOW(compares<int, unsigned>);
    SHOW(compares<unsigned char, unsigned>);
    SHOW((1 <=> 2u) < 0);
    SHOW(compares<bool, bool>);
    SHOW(compares<bool, int>);
    SHOW(compares<Colour, int>);
    SHOW(compares<Colour, double>);
    SHOW(compares<int *, const void *>);
    SHOW(compares<int (&)[2], int (&)[2]>);
    SHOW(compares<int (&)[2], int *>);
    SHOW(compares<int (*)(), int (*)()>);
}

int main() {
    operators();
    built_in();
    three_way();
}
