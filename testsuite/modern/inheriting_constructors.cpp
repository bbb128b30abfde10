// Checks inherited constructors with defaults, templates, hiding, several bases and virtual bases.
#include <cstdio>

struct Trace {
    Trace() {}
    Trace(const Trace &) { std::printf("copy "); }
    Trace(Trace &&) { std::printf("move "); }
};

struct Base {
    int n;
    Base(int v, int scale = 1) : n(v * scale) { std::printf("Base(int) "); }
    explicit Base(const char *) : n(-1) { std::printf("Base(text) "); }
    Base(double) : n(-2) { std::printf("Base(double) "); }
    Base(Trace) : n(-3) { std::printf("Base(Trace) "); }
    template <class T> Base(T *, T *) : n(sizeof(T)) { std::printf("Base(T*, T*) "); }
};
struct Extra { int e = 5; Extra() { std::printf("Extra() "); } Extra(char, char, char) : e(3) {} };

struct Derived : Extra, Base {
    using Base::Base;
    using Extra::Extra;
    int own = n + e;
    Derived(double) : Derived(7, 7) { std::printf("Derived(double) "); }
    virtual int get() const { return own; }
};
struct Further : Derived { using Derived::Derived; int get() const override { return -own; } };

struct Top { int t; Top(int v = 0) : t(v) { std::printf("Top(%d) ", t); } };
struct Middle : virtual Top { using Top::Top; };
struct Bottom : Middle { using Middle::Middle; };
struct Own : virtual Top { Own(long v) : Top(int(v)) {} };
struct BelowOwn : Own { using Own::Own; };

template <class B> struct Logged : B { using B::B; ~Logged() { std::printf("~Logged\n"); } };

static void show(const Derived &d) { std::printf("= %d\n", d.get()); }

int main() {
    long x = 0;
    show(2);
    show({2, 3});
    show(Derived("text"));
    show(1.5);
    show(Trace());
    show(Further(&x, &x));
    std::printf("= %d\n", Bottom(4).t);
    std::printf("= %d\n", BelowOwn(4L).t);
    Logged<Base> logged(1, 2);
}
