// Checks that a non-type template argument takes only the conversions of a converted constant expression.
#include <cstdio>

template <class T, T> struct Check;
template <class T> char declares_run(Check<void (T::*)(), &T::run>*);
template <class T> long declares_run(...);

struct Base {
    void run();
    int field;
};
struct Derived : Base {};

template <class T> constexpr bool takes_zero = requires { typename Check<T, 0>; };
template <class T> constexpr bool takes_null = requires { typename Check<T, nullptr>; };
template <class T> constexpr bool takes_field = requires { typename Check<T, &Base::field>; };

template <int> const char* pick() { return "int"; }
template <const char*> const char* pick() { return "pointer"; }

int main() {
    std::printf("%zu %zu\n", sizeof(declares_run<Base>(0)), sizeof(declares_run<Derived>(0)));
    std::printf("%d %d %d %d\n", takes_zero<long>, takes_zero<int*>, takes_zero<double>, takes_zero<int Base::*>);
    std::printf("%d %d\n", takes_null<int*>, takes_null<int Base::*>);
    std::printf("%d %d %d\n", takes_field<int Base::*>, takes_field<const int Base::*>, takes_field<int Derived::*>);
    std::printf("%s %s\n", pick<0>(), pick<nullptr>());
}
