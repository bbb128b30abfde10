// g++: version 12 lacks these corrections to C++20, or departs from the standard.
#include <compare>
#include <cstdio>

#define SHOW(...) std::printf("%s: %d\n", #__VA_ARGS__, static_cast<int>(__VA_ARGS__))

template <class T> T make();
template <class A, class B> concept equals = requires { make<A>() == make<B>(); };

// [over.match.oper]/4: an operator== with a matching operator!= is not used in reverse.
struct Old {
    bool operator==(int) const { return true; }
    bool operator!=(int) const { return false; }
    operator long() const { return 0; }
};
struct OldTemplate {};
template <class T> bool operator==(OldTemplate, T *);
template <class T> bool operator!=(OldTemplate, T *);
struct Unmatched {
    bool operator==(int) const;
    bool operator!=(char) const;
};

// [over.match.oper]/3.3: an enumeration's own operator<=> replaces the built-in "<".
enum class Rank { high, low };
std::strong_ordering operator<=>(Rank a, Rank b) { return static_cast<int>(b) <=> static_cast<int>(a); }

// [over.built]: a conversion function template reaches the built-in operators.
template <class Only> struct As {
    Only value;
    template <class T> requires __is_same(T, Only) operator T() const { return value; }
};

// [over.match.copy]/1: an explicit conversion may also give a derived class.
struct Base {
    int n;
    Base(int n) : n(n) {}
};
struct Derived : Base {};
struct GivesDerived {
    explicit operator Derived() const { return {4}; }
};

// [dcl.init.list]/7: a bit-field narrows only if its width does not fit.
struct Bits {
    long long few : 7, many : 40;
};
template <class T, class B> concept holds_few = requires(B bits) { T{bits.few}; };
template <class T, class B> concept holds_many = requires(B bits) { T{bits.many}; };

// [over.over]/5: the most constrained function needs no target.
template <class T> struct Constrained {
    static int f() { return 1; }
    static int f() requires(sizeof(T) > 0) { return 2; }
};

// [over.match.call.general]/2: the address of an overload set is called as the set is.
struct Mixed {
    static int f(int) { return 1; }
    int f(long);
};

// [dcl.init.general]/7 and 15: one initialized member of a union suffices; parentheses value-initialize the rest.
union OneFilled {
    int a;
    int b = 1;
};
struct Explicit {
    int n = 1;
    explicit Explicit() = default;
    explicit Explicit(int n) : n(n) {}
};
struct Record {
    int n;
    Explicit part;
};
template <class T> concept by_default = requires { new T; };

// [over.ics.list]/6: an array's remaining elements must convert from {}, and it has at least one.
int rest(const Base (&)[2]) { return 1; }
int rest(Base) { return 2; }
int none(const int (&)[]) { return 1; }
int none(Derived *) { return 2; }

// [over.ics.rank]/3.2.3 comes before 3.2.4.
int bound(int (&)()) { return 1; }
int bound(int (*&&)()) { return 2; }
int function() { return 0; }

// [over.ics.ref]/1: dropping noexcept is a conversion.
int dropped(int (&)()) { return 1; }
int dropped(int (&)() noexcept) { return 2; }
int safe() noexcept { return 0; }

// [over.match.ref]/1: an explicit conversion may give a prvalue.
struct ExplicitlyInt {
    explicit operator int() const;
};

// [expr.static.cast]/3 and 8.
struct Private : private Base {};
template <class T, class A> concept casts = requires { static_cast<T>(make<A>()); };
enum class Flag : bool {};

// [over.call.object]/2: a conversion function's constraints hold for its surrogate.
template <bool enabled> struct Callable {
    using Pointer = int (*)();
    operator Pointer() const requires enabled;
};
template <class T> concept callable = requires { make<T>()(); };

// [dcl.init.aggr]/10: each element's destructor is needed.
class Immortal {
    ~Immortal() {}
};
struct HoldsImmortal {
    int a;
    Immortal b;
    ~HoldsImmortal();
};
template <class T> concept positional = requires { T{1}; };
template <class T> concept designated = requires { T{.a = 1}; };

int main() {
    SHOW(1 == Old());
    SHOW(equals<int *, OldTemplate>);
    SHOW(equals<int, Unmatched>);

    SHOW(Rank::low < Rank::high);

    SHOW(As<double>{1.5} * 2);
    SHOW(-As<int>{3});
    SHOW(As<Rank>{Rank::low} == Rank::low);

    SHOW(Base(GivesDerived()).n);

    SHOW(holds_few<signed char, Bits>);
    SHOW(holds_few<unsigned, Bits>);
    SHOW(holds_many<int, Bits>);

    SHOW((+Constrained<int>::f)());
    SHOW((&Mixed::f)(1));

    SHOW(by_default<const OneFilled>);
    SHOW(__is_constructible(Record, int));
    // [dcl.init.aggr]/5: braces after a designator initialize directly.
    SHOW(Record{.part{}}.part.n);
    SHOW(Record{.part{2}}.part.n);

    SHOW(rest({1}));
    SHOW(none({}));
    SHOW(bound(function));
    SHOW(dropped(safe));
    SHOW(__is_constructible(const int &, ExplicitlyInt));
    SHOW(casts<Base &&, Private &>);
    SHOW(static_cast<Flag>(2));
    SHOW(callable<Callable<true>>);
    SHOW(callable<Callable<false>>);
    SHOW(positional<HoldsImmortal>);
    SHOW(designated<HoldsImmortal>);
    // [expr.cond]/7
    SHOW(__is_same(decltype(true ? nullptr : 0), decltype(nullptr)));
}
