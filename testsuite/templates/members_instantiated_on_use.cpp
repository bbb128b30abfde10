// Checks that unused members, default arguments, nested classes and static data are never instantiated.
#include <cstdio>

template <class T> struct Wrapper {
    T value;
    void print() const { value.print(); }
    T negated() const { return -value; }
    void reset(T to = T::initial()) { value = to; }
    struct Broken { typename T::missing member; };
    static int unused;
    static int used;
    int guard() { static_assert(sizeof(T) == 1000, "never checked"); return 0; }
    friend bool operator<(const Wrapper &a, const Wrapper &b) { return a.value < b.value; }
};
template <class T> int Wrapper<T>::unused = std::puts("unused was initialized");
template <class T> int Wrapper<T>::used = sizeof(T);

struct Printable {
    int n;
    void print() const { std::printf("Printable %d\n", n); }
    static Printable initial() { return {8}; }
};

template <class T> struct Explodes { typename T::missing member; };
template <class T> struct Handle { T *pointer = nullptr; unsigned long size() const { return sizeof(T); } };
struct Tree { Handle<Tree> left, right; };

template <int N> struct Endless { Endless<N + 1> *next; Endless<N + 1> deeper() { return {nullptr}; } int depth() { return N; } };

template <class T> struct Shape { virtual int sides() const { return T::count; } virtual ~Shape() {} };
struct Three { static const int count = 3; };

int main() {
    Wrapper<int> number{4};
    number.reset(5);
    Wrapper<Printable> object{{1}};
    object.print();
    object.reset();
    object.print();
    std::printf("%d %d %d\n", number.negated(), Wrapper<int>::used, number < Wrapper<int>{6});
    Explodes<int> *never_completed = nullptr;
    std::printf("%d %lu %d\n", !never_completed, Tree().left.size(), Endless<0>().deeper().deeper().depth());
    const Shape<Three> &shape = Shape<Three>();
    std::printf("%d\n", shape.sides());
}
