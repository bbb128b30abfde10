// The rules of [over.match.best], [over.best.ics] and [over.ics.rank], paragraph by paragraph.
#include <cstdio>
#include <initializer_list>

// Prints which of two functions, with the parameter types A and B, a call with the given argument chooses.
#define PICK(A, B, ...) std::printf("%s | %s <- %s: %s\n", #A, #B, #__VA_ARGS__, [](auto pair) -> Name { \
    if constexpr (requires { pair.f(__VA_ARGS__); }) return decltype(pair.f(__VA_ARGS__))::name; \
    else return "none"; }(Pair<A, B>()))
#define NAME(...) std::printf("%s: %s\n", #__VA_ARGS__, __VA_ARGS__)
#define SHOW(...) std::printf("%s: %d\n", #__VA_ARGS__, static_cast<int>(__VA_ARGS__))

using Name = const char *;
using std::initializer_list;
template <class T> T make();
struct First {
    static constexpr Name name = "first";
};
struct Second {
    static constexpr Name name = "second";
};
template <class A, class B> struct Pair {
    First f(A);
    Second f(B);
};
struct Ellipsis;
template <class A> struct Pair<A, Ellipsis> {
    First f(A);
    Second f(...);
};

struct Top {};
struct Middle : Top {
    int n;
};
struct Bottom : Middle {};
struct Secret : private Top {};
template <class T> struct From {
    From(T);
};
template <class T> struct To {
    operator T() const;
};
template <class T, class U> struct ToBoth : To<T>, To<U> {};
struct ToPointer {
    template <class T> operator T *() const;
};
struct ToIntTemplate {
    template <class T = int> operator int() const;
};
struct Point {
    int x, y;
};
struct Size {
    int width, height;
};
union Either {
    int x, y;
};
struct Needy {
    int n;
    From<int> part;
};
struct Bits {
    int field : 3;
};
struct Copyable {
    Copyable(int, int);
};
struct CopyableChild : Copyable {};
enum Small : char { small };
enum Loose { loose };
using Function = void();
using Safe = void() noexcept;
using Null = decltype(nullptr);

// [over.match.best.general]/2.1 and 3
struct Crossed {
    Name f(int, long) { return "int long"; }
    Name f(long, int) { return "long int"; }
};
template <class T, class... A> concept has_f = requires { make<T>().f(make<A>()...); };

// [over.match.best.general]/2.2
struct Numbers {
    operator int() const { return 1; }
    operator double() const { return 2; }
};

// [over.match.best.general]/2.4 to 2.6
Name kind(int) { return "function"; }
template <class T> Name kind(T) { return "template"; }
template <class T> Name kind(T *) { return "pointer template"; }
template <class T> concept Sized = sizeof(T) > 0;
template <class T> struct Constrained {
    Name f() { return "free"; }
    Name f() requires Sized<T> { return "constrained"; }
};

// [over.match.best.general]/2.7
struct Parent {
    Name how = "child";
    Parent() = default;
    Parent(int, int = 0) : how("parent") {}
    Parent(long, long) : how("parent") {}
};
struct Child : Parent {
    using Parent::Parent;
    Child(int) {}
    Child(short, short) {}
};

// [over.match.best.general]/2.8 and 2.9
struct Left {};
struct Right {};
bool operator==(Left, Right) { return true; }
bool operator==(Right, Left) { return false; }
struct Direct {
    int operator<=>(int) const { return 0; }
    Name operator<(int) const { return "as written"; }
};

void best() {
    NAME(Crossed().f(1, 'a' + 1L));
    SHOW(has_f<Crossed, int, int>);
    int whole = Numbers();
    double real = Numbers();
    SHOW(whole * 10 + real);
    NAME(kind(1));
    NAME(kind('a'));
    NAME(kind(&whole));
    NAME(Constrained<int>().f());
    NAME(Child(1).how);
    SHOW(__is_constructible(Child, char, double));
    SHOW(Left() != Right());
    SHOW(Right() != Left());
    NAME(Direct() < 1);
}

void sequences() {
    std::puts("[over.best.ics.general]/2: access and bit-fields do not count, but make the call fail");
    PICK(Top *, void *, make<Secret *>());
    PICK(int &, long, make<Bits &>().field);
    std::puts("[over.best.ics.general]/6, 7, 10 and [over.ics.user]/4");
    PICK(Top, From<Bottom>, make<Bottom>());
    PICK(Middle, const Middle &, make<Middle>());
    std::puts("[over.best.ics.general]/11 and 12");
    PICK(int *, Top, 1);
    using Ambiguous = ToBoth<int, char>;
    PICK(long, Ellipsis, make<Ambiguous>());
    PICK(long, int, make<Ambiguous>());
    std::puts("[over.ics.scs]");
    PICK(int, long, 'a');
    PICK(double, long double, 1.0f);
    PICK(unsigned, long, 1);
    PICK(int, unsigned, loose);
    PICK(const int *, bool, make<int (&)[2]>());
    std::puts("[over.ics.user]/3");
    PICK(long, Ellipsis, ToIntTemplate());
    PICK(const int *, Ellipsis, ToPointer());
    std::puts("[over.ics.ellipsis] and [over.ics.rank]/2");
    PICK(From<int>, Ellipsis, 1);
    PICK(From<int>, double, 1);
    std::puts("[over.ics.ref]");
    PICK(Top &, Middle &, make<Bottom &>());
    PICK(const int *const &, int *const &, make<int *&>());
    PICK(const long &, const int &, 'a');
    PICK(int &, Ellipsis, 1);
    PICK(int &&, Ellipsis, make<int &>());
    PICK(long &&, Ellipsis, make<int &>());
}

void lists() {
    std::puts("[over.ics.list]/2");
    PICK(Point, Size, {.width = 1});
    PICK(const Point &, int, {.x = 1});
    PICK(Either, Point, {.x = 1, .y = 2});
    std::puts("[over.ics.list]/3 and 4");
    PICK(Point, From<Point>, {make<Point>()});
    PICK(const char (&)[4], From<Name>, {"abc"});
    std::puts("[over.ics.list]/5");
    PICK(initializer_list<int>, initializer_list<long>, {1, 'a'});
    PICK(initializer_list<int>, initializer_list<long>, {1, 2L});
    PICK(initializer_list<int>, initializer_list<From<int>>, {1});
    std::puts("[over.ics.list]/6");
    PICK(const int (&)[2], const long (&)[2], {1, 2});
    PICK(const int (&)[1], Point, {1, 2});
    std::puts("[over.ics.list]/7");
    PICK(Copyable, From<Copyable>, {make<Copyable>()});
    PICK(Copyable, CopyableChild, {make<CopyableChild>()});
    PICK(Copyable, Point, {1, 2});
    PICK(From<From<int>>, Name, {1});
    std::puts("[over.ics.list]/8: narrowing does not count, but makes the call fail");
    PICK(Point, Needy, {1});
    PICK(Point, From<double>, {1.5});
    PICK(Point, Needy, {1, make<From<int>>()});
    PICK(Point, const int (&)[3], {1, 2, 3});
    std::puts("[over.ics.list]/9 to 11");
    PICK(Point &, const Size &, {1, 2});
    PICK(Point &&, const Point &, {1, 2});
    PICK(int, long, {'a'});
    PICK(int, Point, {});
    PICK(int, From<int>, {{1}});
    PICK(int *, const int *, {});
}

void ranks() {
    std::puts("[over.ics.rank]/3.1");
    PICK(initializer_list<long>, int, {1});
    PICK(int (&&)[2], int (&&)[3], {1});
    PICK(int (&&)[], int (&&)[2], {1});
    PICK(int (&&)[], int (&&)[2], {1, 2});
    PICK(long (&&)[1], int (&&)[2], {1});
    std::puts("[over.ics.rank]/3.2.1 and 3.2.2");
    PICK(int *, const int *, make<int *>());
    PICK(Top *, const Top *, make<Middle *>());
    PICK(Function *, Safe *, make<Safe &>());
    PICK(const int *, void *, make<int *>());
    std::puts("[over.ics.rank]/3.2.3 and 3.2.4");
    PICK(const int &, const int &&, 1);
    PICK(const long &, long &&, make<int &>());
    PICK(Function &&, Function &, make<Function &>());
    std::puts("[over.ics.rank]/3.2.5");
    PICK(const volatile int *, const int *, make<int *>());
    PICK(volatile int *, const int *, make<int *>());
    PICK(int *, const int *, nullptr);
    PICK(int *, const int *, 0);
    std::puts("[over.ics.rank]/3.2.6");
    PICK(const int &, int &, make<int &>());
    PICK(const int &, volatile int &, make<int &>());
    PICK(int (&)[], int (&)[2], make<int (&)[2]>());
    PICK(int (&)[], int *, make<int (&)[2]>());
    std::puts("[over.ics.rank]/3.3");
    PICK(long, int, To<short>());
    using Both = ToBoth<int, Name>;
    PICK(int, const void *, Both());
    std::puts("[over.ics.rank]/4");
    PICK(bool, void *, make<int *>());
    PICK(bool, int Middle::*, make<int Top::*>());
    PICK(int, char, small);
    PICK(int, long, small);
    PICK(void *, Top *, make<Middle *>());
    PICK(Top *, Middle *, make<Bottom *>());
    PICK(int Bottom::*, int Middle::*, make<int Top::*>());
    PICK(Top, Middle, make<Bottom>());
    PICK(Top, const Middle &, make<Bottom>());
    PICK(int *, Null, 0);
}

// [over.ics.rank]/4.4 and 4.5, where the sources differ.
struct Sources {
    operator Middle *() const { return std::puts("Middle *"), nullptr; }
    operator Bottom *() const { return std::puts("Bottom *"), nullptr; }
    operator int Top::*() const { return nullptr; }
    operator int Middle::*() const { return &Middle::n; }
};

int main() {
    best();
    sequences();
    lists();
    ranks();
    Top *top = Sources();
    void *any = Sources();
    int Bottom::*member = Sources();
    SHOW(!top && !any && member);
}
