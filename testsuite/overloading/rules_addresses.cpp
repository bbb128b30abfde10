// The rules of [over.over], paragraph by paragraph.
#include <cstdio>

#define SHOW(...) std::printf("%s: %d\n", #__VA_ARGS__, static_cast<int>(__VA_ARGS__))
#define NAME(...) std::printf("%s: %s\n", #__VA_ARGS__, __VA_ARGS__)

using Name = const char *;
template <class T, class Target> concept selects = requires { static_cast<Target>(&T::f); };
template <class T> concept stands_alone = requires { &T::f; };

Name f(int) { return "int"; }
Name f(long) noexcept { return "long"; }
template <class T> Name f(T) { return "template"; }
template <class T> Name f(T *) { return "pointer template"; }
template <class T> Name single(T) { return "single"; }

Name call(Name (*function)(long)) { return function(0); }
Name (*give())(int) { return f; }
template <Name (*function)(char)> Name fixed() { return function(0); }
struct Sink {
    Name operator<<(Name (&function)(int)) const { return function(0); }
};

struct Members {
    static Name f(int) { return "static"; }
    Name f(long) { return "member"; }
    Name f(long) const { return "const member"; }
};
struct More : Members {
    Name g(int) { return "derived int"; }
    Name g(long) { return "derived long"; }
    static Name take(Name (Members::*)(long)) { return "member pointer"; }
    static Name take(Name (*)(int)) { return "function pointer"; }
    Name unqualified() { return take(&f); }
};

template <class T> concept Small = sizeof(T) < 4;
template <class T> concept Tiny = Small<T> && sizeof(T) < 2;
template <class T> struct Constrained {
    static Name f() requires Small<T> { return "small"; }
    static Name f() requires Tiny<T> { return "tiny"; }
};
struct Unordered {
    template <class T> static void f(T, int);
    template <class T> static void f(int, T);
};

// [class.access.general]: the name is checked where it is written, though its target is known elsewhere.
struct Caller {
    template <auto function> Name any() { return function(); }
    template <Name (*function)(int)> Name typed() { return function(0); }
};
template <auto function> struct Holder {
    static Name call() { return function(); }
};
class Owner {
    template <int> static Name hidden() { return "hidden template"; }
    static Name overloaded(int) { return "hidden overload"; }
    static Name overloaded(long);

public:
    static void show() {
        NAME(Caller().any<&hidden<1>>());
        NAME(Caller().any<hidden<2>>());
        NAME(Caller().typed<&overloaded>());
        NAME(Holder<&hidden<3>>::call());
    }
};

int main() {
    // [over.over]/1: the targets.
    Name (*pointer)(int) = f;
    Name (&reference)(char) = f;
    NAME(pointer(0));
    NAME(reference(0));
    pointer = &single;
    NAME(pointer(0));
    NAME(call((f)));
    NAME(Sink() << f);
    NAME(give()(0));
    NAME(static_cast<Name (*)(short)>(f)(0));
    NAME(((Name(*)(int)) & f)(0));
    NAME(fixed<f>());

    // [over.over]/2 and 3: noexcept may be dropped; explicit arguments may leave one specialization.
    Name (*dropped)(long) = f;
    NAME(dropped(0));
    SHOW(selects<Members, Name (*)(int) noexcept>);
    auto deduced = &single<int>;
    NAME(deduced(0));
    Name (*forced)(int) = f<>;
    NAME(forced(0));

    // [over.over]/4: static members are plain functions.
    Name (More::*member)(long) const = &More::f;
    NAME((More().*member)(0));
    NAME((More().*static_cast<Name (Members::*)(long)>(&More::g))(0));
    NAME((More().*(Name (Members::*)(int))&More::g)(0));
    NAME(More().unqualified());
    SHOW(selects<Members, Name (*)(int)>);
    SHOW(selects<Members, Name (*)(long)>);
    SHOW(selects<Members, Name (Members::*)(int)>);

    // [over.over]/5: constraints, then functions before templates, then the more specialized.
    Name (*constrained)() = Constrained<short>::f;
    NAME(constrained());
    SHOW(stands_alone<Constrained<int>>);
    SHOW(stands_alone<Members>);
    Name (*specialized)(int *) = f;
    NAME(specialized(nullptr));
    SHOW(selects<Unordered, void (*)(int, int)>);

    Owner::show();
}
