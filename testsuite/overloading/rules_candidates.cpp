// The candidates of [over.match.funcs] other than operators, and [over.match.viable], paragraph by paragraph.
#include <cstdio>

#define SHOW(...) std::printf("%s: %d\n", #__VA_ARGS__, static_cast<int>(__VA_ARGS__))
#define NAME(...) std::printf("%s: %s\n", #__VA_ARGS__, __VA_ARGS__)

using Name = const char *;
template <class T> T make();
template <class T> void take(T);
template <class T, class... A> concept direct = __is_constructible(T, A...);
template <class T, class A> concept copy = requires { take<T>(make<A>()); };
template <class T, class... A> concept callable = requires { make<T>()(make<A>()...); };
template <class T, class... A> concept has_f = requires { make<T>().f(make<A>()...); };
template <class T, class... A> concept has_static_f = requires { T::f(make<A>()...); };

// [over.match.general]/3: access and deletion are looked at after the choice.
class Guarded {
    Name f(int);

public:
    Name f(long);
    Name f(char) = delete;
};

// [over.match.funcs.general]/2 to 5: the implicit object parameter.
struct Qualified {
    Name f() & { return "&"; }
    Name f() const & { return "const &"; }
    Name f() && { return "&&"; }
    Name plain() { return "plain"; }
    Name plain() const { return "const"; }
};
struct Upper {
    Name f(int) { return "Upper int"; }
    operator int() { return 1; }
};
struct Lower : Upper {
    using Upper::f;
    Name f(long) { return "Lower long"; }
    operator char() { return 2; }
};
struct Mixed {
    static Name f(int) { return "static"; }
    Name f(long) const { return "member"; }
};

// [over.match.funcs.general]/6: one user-defined conversion.
struct FromInt {
    FromInt(int) {}
};
struct FromFromInt {
    FromFromInt(FromInt) {}
};

// [over.match.funcs.general]/7: conversion functions are hidden by those to the same type.
struct Hides : Upper {
    explicit operator int() { return 3; }
};

// [over.match.funcs.general]/8: whether a specialization is explicit is known after deduction.
struct Sometimes {
    template <class T> explicit(sizeof(T) > 1) Sometimes(T) {}
    template <class T> explicit(sizeof(T) > 1) operator T *() const { return nullptr; }
};

// [over.match.funcs.general]/9: defaulted moves that are deleted, and inherited copies, are no candidates.
struct CopyOnly {
    Name how = "new";
    CopyOnly() = default;
    CopyOnly(const CopyOnly &) : how("copied") {}
    CopyOnly(CopyOnly &&) = delete;
};
struct HoldsCopyOnly {
    CopyOnly part;
    HoldsCopyOnly() = default;
    HoldsCopyOnly(const HoldsCopyOnly &) = default;
    HoldsCopyOnly(HoldsCopyOnly &&) = default;
};
struct Greedy {
    Name how = "default";
    Greedy() = default;
    Greedy(int) : how("int") {}
    template <class T> requires(!__is_same(T, int)) Greedy(T &&) : how("template") {}
};
struct Heir : Greedy {
    using Greedy::Greedy;
    explicit Heir(int) {}
};

// [over.call.object]: call operators, and conversions to functions.
Name whole(int) { return "whole"; }
Name real(double) { return "real"; }
Name text(Name, ...) { return "text"; }
using Whole = Name (*)(int);
using Real = Name (&)(double);
using Text = Name (*)(Name, ...);
struct Surrogates {
    operator Whole() const { return whole; }
    operator Real() const { return real; }
    operator Text() { return text; }
    Name operator()(FromInt, int) const { return "operator"; }
};
struct MoreSurrogates : Surrogates {};
struct NoSurrogate {
    explicit operator Whole() const;
};

// [over.match.ctor], [over.match.copy] and [over.match.conv].
struct Target {
    Name how;
    Target(Name how) : how(how) {}
};
struct Subtarget : Target {};
struct Explicitly {
    explicit operator Target() const { return "explicit function"; }
    explicit operator int *() const { return nullptr; }
    explicit operator short() const { return 4; }
};
struct ExplicitlyAny {
    template <class T> requires __is_same(T, Target) explicit operator T() const { return "explicit template"; }
};
struct TakesTarget {
    TakesTarget(const Target &);
};
struct Source;
struct Rival {
    Name how;
    Rival(Name how) : how(how) {}
    Rival(const Source &) : how("constructor") {}
};
struct Source {
    operator Rival() { return "function"; }
};
struct Tied;
struct TiedTarget {
    TiedTarget(const Tied &);
};
struct Tied {
    operator TiedTarget() const;
};
struct Pinned {
    int n;
    Pinned(int n) : n(n) {}
    Pinned(Pinned &&) = delete;
};
struct GivesPinned {
    operator Pinned() const { return 5; }
};
struct GivesBoth {
    operator Target() const { return "to the class"; }
    operator Name() const { return "to its argument"; }
};

// [over.match.viable]
struct Arity {
    void f(int, int = 0);
    void f(Name, Name, Name, ...);
};
template <class T> struct Needs {
    Name f(int) requires(sizeof(T) > 1) { return "constrained"; }
    Name f(long) { return "free"; }
};

void objects() {
    Qualified object;
    const Qualified constant;
    NAME(object.f());
    NAME(constant.f());
    NAME(Qualified().f());
    NAME(static_cast<const Qualified &&>(constant).f());
    NAME(Qualified().plain());
    SHOW(has_f<volatile Qualified &>);
    NAME(Lower().f(1));
    int converted = Lower();
    SHOW(converted);
    NAME(Mixed().f(1));
    NAME(Mixed().f(1L));
}

void calls() {
    // [over.call.func]/3: without an object, the best function must be static.
    SHOW(has_static_f<Mixed, int>);
    SHOW(has_static_f<Mixed, long>);

    MoreSurrogates object;
    NAME(object(1));
    NAME(object(1.5));
    NAME(object(1, 2));
    NAME(object("a", 1, 2));
    SHOW(callable<const Surrogates &, Name>);
    SHOW(callable<NoSurrogate, int>);
    const auto changing = [](int n) mutable { return n + 1; };
    SHOW(changing(1));
}

void conversions() {
    Explicitly explicitly;
    Target target(explicitly);
    NAME(target.how);
    NAME(static_cast<Target>(explicitly).how);
    NAME(((Target)explicitly).how);
    NAME(Target(ExplicitlyAny()).how);
    SHOW(direct<Target, Explicitly>);
    SHOW(direct<Target, const Explicitly &>);
    SHOW(copy<Target, Explicitly>);
    SHOW(direct<TakesTarget, Explicitly>);

    Source source;
    const Source constant;
    Rival from_function = source, from_constructor = constant;
    NAME(from_function.how);
    NAME(from_constructor.how);
    SHOW(copy<TiedTarget, Tied>);
    SHOW(direct<TiedTarget, Tied>);

    // The result of a conversion function is the object itself, and is preferred to another constructor's argument.
    Pinned pinned(GivesPinned{});
    SHOW(pinned.n);
    SHOW(direct<Pinned, GivesPinned>);
    NAME(Target(GivesBoth()).how);

    SHOW(direct<short, Explicitly>);
    SHOW(direct<long, Explicitly>);
    SHOW(direct<const int *, Explicitly>);
    SHOW(direct<void *, Explicitly>);
    SHOW(copy<short, Explicitly>);
}

int main() {
    SHOW(has_f<Guarded, long>);
    SHOW(has_f<Guarded, int>);
    SHOW(has_f<Guarded, char>);
    objects();

    SHOW(copy<FromFromInt, int>);
    SHOW(direct<FromFromInt, int>);
    SHOW(copy<int, Hides>);
    SHOW(copy<Sometimes, char>);
    SHOW(copy<Sometimes, int>);
    SHOW(copy<char *, Sometimes>);
    SHOW(copy<int *, Sometimes>);

    HoldsCopyOnly holder;
    NAME(HoldsCopyOnly(static_cast<HoldsCopyOnly &&>(holder)).part.how);
    Heir heir(1.5);
    NAME(heir.how);
    SHOW(direct<Heir, Greedy &>);
    // [namespace.udecl]: a constructor hides the base's with the same parameters.
    SHOW(copy<Heir, int>);

    calls();
    conversions();

    SHOW(has_f<Arity>);
    SHOW(has_f<Arity, int>);
    SHOW(has_f<Arity, int, int, int>);
    SHOW(has_f<Arity, Name, Name, Name, int, int>);
    NAME(Needs<int>().f(1));
    NAME(Needs<char>().f(1));
}
