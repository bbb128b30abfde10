// The rules of [dcl.init.ref] and [over.match.ref], paragraph by paragraph.
#include <cstdio>

#define SHOW(...) std::printf("%s: %d\n", #__VA_ARGS__, static_cast<int>(__VA_ARGS__))

template <class T> T make();
template <class T> void take(T);
template <class R, class A> concept binds = requires { take<R>(make<A>()); };
template <class R, class A> concept binds_directly = __is_constructible(R, A);

struct Base {
    int n = 1;
};
struct Derived : Base {};
struct Private : private Base {};
struct Left : Base {};
struct Twice : Left, Derived {};
struct Bits {
    int field : 4;
};
struct FromInt {
    int n;
    FromInt(int n) : n(n) {}
};
struct ExplicitFromInt {
    explicit ExplicitFromInt(int);
};

template <class T> struct Gives {
    T value;
    operator T() const { return static_cast<T>(value); }
};
template <class T> struct Explicitly {
    T value;
    explicit operator T() const { return static_cast<T>(value); }
};

int global = 1, other = 2;
struct Both {
    operator int &() const { return global; }
    operator int &&() const { return static_cast<int &&>(other); }
};

int one() noexcept { return 1; }
int two() { return 2; }
using Function = int();
struct Functions {
    operator Function &() const { return one; }
    operator Function &&() const { return two; }
};

int main() {
    // [dcl.init.ref]/2: assignment goes to the object.
    int &alias = global;
    alias = 3;
    SHOW(global);

    // [dcl.init.ref]/4: related and compatible types.
    int *pointer = &global;
    const int *const &similar = pointer;
    pointer = &other;
    SHOW(*similar);
    int row[2] = {4, 5};
    int(&unbounded)[] = row;
    SHOW(unbounded[1]);
    SHOW(binds<const int *&, int *&>);
    SHOW(binds<int (&)(), int (&)() noexcept>);
    SHOW(binds<int (&)() noexcept, int (&)()>);
    SHOW(binds<const Base &, Private &>);
    SHOW(binds<const Base &, Twice &>);

    // [dcl.init.ref]/5.1: an lvalue, or a conversion to one.
    Derived derived;
    Base &through_function = Gives<Derived &>{derived};
    SHOW(&through_function == &derived);
    const int &lvalue_first = Both();
    SHOW(&lvalue_first == &global);

    // [dcl.init.ref]/5.2: otherwise an lvalue reference is const and not volatile.
    SHOW(binds<int &, int>);
    SHOW(binds<int &, long &>);
    SHOW(binds<const volatile int &, int>);
    SHOW(binds<int &, Gives<int>>);

    // [dcl.init.ref]/5.3: an rvalue or a function, or a conversion to one.
    Base &&part = static_cast<Derived &&>(derived);
    SHOW(&part == &derived);
    int &&rvalue = Both();
    SHOW(&rvalue == &other);
    Function &&function = two;
    SHOW(function());
    const Base &of_result = Gives<Derived>{};
    SHOW(of_result.n);

    // [dcl.init.ref]/5.4: a temporary.
    Bits bits{3};
    const int &of_field = bits.field;
    const long &of_other_type = global;
    bits.field = global = 6;
    SHOW(of_field + of_other_type);
    const FromInt &constructed = 7;
    long &&after_function = Gives<int &>{global};
    SHOW(constructed.n + after_function);
    SHOW(binds<int &&, int &>);
    SHOW(binds<const int &, volatile int &>);
    SHOW(binds<Base &&, const Derived>);
    SHOW(binds<int &&, Gives<int &>>);
    SHOW(binds_directly<int &&, Gives<int &>>);
    SHOW(binds<Base &&, Gives<const Base>>);
    SHOW(binds<const int &, Gives<volatile int &>>);
    SHOW(binds_directly<const ExplicitFromInt &, int>);

    // [over.match.ref]/1: explicit functions serve direct-initialization, for the type itself.
    int &explicitly(Explicitly<int &>{global});
    SHOW(&explicitly == &global);
    SHOW(binds<int &, Explicitly<int &>>);
    SHOW(binds_directly<Base &, Explicitly<Derived &>>);

    // [over.match.best.general]/2.3: a function is bound through the same kind of reference.
    Function &as_lvalue = Functions();
    Function &&as_rvalue = Functions();
    SHOW(as_lvalue() * 10 + as_rvalue());
}
