// The rules of [dcl.init.list] and [over.match.list], paragraph by paragraph.
#include <cstdio>
#include <initializer_list>

#define SHOW(...) std::printf("%s: %d\n", #__VA_ARGS__, static_cast<int>(__VA_ARGS__))
#define NAME(...) std::printf("%s: %s\n", #__VA_ARGS__, __VA_ARGS__)

template <class T> T make();
template <class T> void take(T);
template <class T, class... A> concept direct = requires { T{make<A>()...}; };
template <class T, class... A> concept copy = requires { take<T>({make<A>()...}); };
template <class T, class... A> concept doubled = requires { T{{make<A>()...}}; };
template <class T, auto value> concept fits = requires { T{value}; };

int note(int n) {
    std::printf("<%d>", n);
    return n;
}

struct Many {
    const char *how;
    Many() : how("default") {}
    Many(int, int) : how("two") {}
    Many(const char *) : how("text") {}
    Many(const std::initializer_list<int> &, int = 0) : how("list") {}
};
struct OnlyList {
    int size;
    OnlyList(std::initializer_list<int> list) : size(static_cast<int>(list.size())) {}
};
struct NotAListConstructor {
    const char *how;
    NotAListConstructor(std::initializer_list<int>, int) : how("list and number") {}
    NotAListConstructor(int, int) : how("two") {}
};
struct Explicit {
    explicit Explicit();
    explicit Explicit(int);
    Explicit(long);
};
struct Point {
    int x, y;
};
struct Located : Point {};
struct Pair {
    int sum;
    Pair(int a, int b) : sum(a + b) {}
};
struct Checked {
    consteval Checked(int) {}
};
struct Noisy {
    int n;
    Noisy(int n) : n(n) {}
    ~Noisy() { std::printf("~%d ", n); }
};
struct ExplicitlyPair {
    explicit operator Pair() const { return {1, 2}; }
};
struct Real {
    operator double() const;
};
enum class Byte : unsigned char {};
enum Loose { loose };
enum class Other : unsigned char {};

int chosen(int) { return 1; }
int chosen(long) { return 2; }

int main() {
    // [dcl.init.list]/2 and [over.match.list]/1: a list constructor comes first, unless the list is empty.
    NAME(Many{1, 2}.how);
    NAME(Many(1, 2).how);
    NAME(Many{"a"}.how);
    NAME(Many{}.how);
    SHOW(OnlyList{}.size);
    NAME(NotAListConstructor{1, 2}.how);
    SHOW(direct<Many, double, double>);

    // [over.match.list]/1: an explicit constructor takes part in copy-list-initialization, and must not win.
    SHOW(direct<Explicit, int>);
    SHOW(copy<Explicit, int>);
    SHOW(copy<Explicit, long>);
    SHOW(copy<Explicit>);
    SHOW(Pair{ExplicitlyPair()}.sum);

    // [dcl.init.list]/3.2 and 3.3: an aggregate from one object, an array from a string.
    Point sliced{Located{{1, 2}}};
    SHOW(sliced.y);
    char text[]{"abc"};
    NAME(text);

    // [dcl.init.list]/3.7: no argument of the constructor narrows.
    SHOW(direct<Pair, short, char>);
    SHOW(direct<Pair, int, long>);
    SHOW(fits<Checked, 1>);
    SHOW(fits<Checked, 1L << 40>);

    // [dcl.init.list]/3.8: an enumeration with a fixed type from a number.
    SHOW(Byte{200});
    SHOW(fits<Byte, 300>);
    SHOW(copy<Byte, unsigned char>);
    SHOW(direct<Loose, int>);
    SHOW(direct<Byte, Other>);

    // [dcl.init.list]/3.9: one element.
    int n = 3;
    int &same{n};
    SHOW(&same == &n);
    int (*pointer)(long){chosen};
    SHOW(pointer(0));
    SHOW(direct<int, int, int>);
    SHOW(direct<int, Real>);

    // [dcl.init.list]/3.10: a reference is bound to a temporary.
    const Pair &pair{4, 5};
    const long &wide{n};
    int(&&row)[] = {1, 2, 3};
    SHOW(pair.sum + wide + row[2]);
    SHOW(copy<Pair &, int, int>);
    SHOW(direct<const int &, double>);

    // [dcl.init.list]/3.11: no element.
    int *null{};
    SHOW(null == nullptr);

    // [dcl.init.list]/4: from left to right, also for a constructor.
    SHOW(Pair{note(1), note(2)}.sum);

    // [dcl.init.list]/5 and 6: the array lives as long as the list that it initializes.
    {
        std::initializer_list<Noisy> list = {1, 2};
        std::printf("%d ", list.begin()[1].n);
    }
    std::puts("");
    SHOW(copy<std::initializer_list<int>, int, long>);

    // [dcl.init.list]/7: narrowing.
    SHOW(fits<int, 1.0>);
    SHOW(direct<float, double>);
    SHOW(direct<double, float>);
    SHOW(fits<float, 0.1>);
    SHOW(fits<float, 1e300>);
    SHOW(direct<double, char>);
    SHOW(fits<float, 16777216>);
    SHOW(fits<float, 16777217>);
    SHOW(direct<unsigned long long, int>);
    SHOW(direct<long long, unsigned>);
    SHOW(fits<unsigned, -1>);
    SHOW(fits<char, 65LL>);
    SHOW(fits<bool, 1>);
    SHOW(fits<bool, 2>);
    SHOW(direct<int, bool>);
    SHOW(direct<bool, int *>);
    SHOW(direct<bool, int Point::*>);

    // [over.best.ics.general]/4: a second pair of braces does not make an object to copy from.
    SHOW(doubled<Pair, int, int>);
    SHOW(doubled<Pair, Pair &>);
}
