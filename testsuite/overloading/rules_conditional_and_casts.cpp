// The rules of [expr.cond] and [expr.static.cast], paragraph by paragraph.
#include <cstdio>

#define SHOW(...) std::printf("%s: %d\n", #__VA_ARGS__, static_cast<int>(__VA_ARGS__))

template <class T> T make();
template <class A, class B> concept meet = requires { true ? make<A>() : make<B>(); };
template <class A, class B, class R> concept give = __is_same(decltype(true ? make<A>() : make<B>()), R);
template <class T, class A> concept casts = requires { static_cast<T>(make<A>()); };

struct Base {
    int n = 1;
};
struct Derived : Base {
    int m = 2;
};
struct Private : private Base {};
struct Shared : virtual Base {};
struct Incomplete;
template <class T> struct To {
    T value;
    operator T() const { return value; }
};
struct Truth {
    explicit operator bool() const { return true; }
};
struct Text {
    const char *letters;
    Text(const char *letters) : letters(letters) {}
    operator const char *() const { return letters; }
};
struct Callback {
    int (*function)();
    Callback(int (*function)()) : function(function) {}
    using Pointer = int (*)();
    operator Pointer() const { return function; }
};
struct Bits {
    int a : 4, b : 4;
};
struct Explicit {
    int n;
    explicit Explicit(int n) : n(n) {}
};
enum Loose { loose = 1 };
enum class Scoped : unsigned char { big = 200 };
using Null = decltype(nullptr);

int note(int n) {
    std::printf("<%d>", n);
    return n;
}
int three() { return 3; }

void conditional(bool yes) {
    // [expr.cond]/1: the condition converts contextually, and one operand is evaluated.
    SHOW(Truth() ? note(1) : note(2));

    // [expr.cond]/2: void operands.
    int n = 0;
    (yes ? n : throw 1) = 4;
    SHOW(n);
    SHOW(give<void, void, void>);
    SHOW(meet<void, int>);

    // [expr.cond]/3 and 5: glvalues, also bit-fields.
    Bits bits{1, 2};
    const Bits fixed{3, 4};
    (yes ? bits.b : bits.a) = 5;
    SHOW(yes ? bits.b : fixed.a);
    SHOW(give<int &, int &, int &>);
    SHOW(give<int &&, int &&, int &&>);
    SHOW(give<int &, int &&, int>);

    // [expr.cond]/4: one operand converts to match the other.
    SHOW(give<int &, const int &, const int &>);
    SHOW(give<volatile int &, const int &, int>);
    SHOW(give<Derived &, const Base &, const Base &>);
    SHOW(give<Derived &&, Base &&, Base &&>);
    SHOW(give<To<int &>, int &, int &>);
    SHOW(give<Base, const Base, const Base>);
    SHOW(give<Derived, Base, Base>);
    SHOW(give<Derived, const Base &, const Base>);
    SHOW(give<To<int>, long, long>);
    SHOW(meet<Private &, Base &>);
    SHOW(meet<Text, const char *>);
    Text text = "text";
    std::printf("[%s] [%s]\n", static_cast<const char *>(yes ? "" : text), static_cast<const char *>(yes ? text : ""));
    SHOW(give<Text &, const char (&)[2], Text>);
    SHOW(give<int (&)(), Callback, Callback>);
    SHOW(give<To<const char *>, const char (&)[2], const char *>);

    // [expr.cond]/6: else the built-in candidates decide.
    SHOW(give<To<int>, To<double>, double>);
    SHOW(give<To<Derived *>, To<Base *>, Base *>);
    SHOW(meet<To<int>, To<int *>>);

    // [expr.cond]/7: the common type.
    SHOW(give<char, char, char>);
    SHOW(give<char, short, int>);
    SHOW(give<Loose, long, long>);
    SHOW(meet<Scoped, int>);
    SHOW(give<int (&)[2], int (&)[3], int *>);
    SHOW(give<const Derived *, volatile Base *, const volatile Base *>);
    SHOW(give<int **, const int **, const int *const *>);
    SHOW(give<int (*)() noexcept, int (*)(), int (*)()>);
    SHOW(give<int Base::*, const int Derived::*, const int Derived::*>);
    SHOW(give<Null, int *, int *>);
    SHOW(give<Null &, Null, Null>);
}

void static_casts() {
    // [expr.static.cast]/1 and 2: references to derived classes.
    Derived derived;
    Base &base = derived;
    SHOW(static_cast<Derived &>(base).m);
    SHOW(static_cast<Derived &&>(static_cast<Base &&>(base)).m);
    SHOW(casts<Derived &, const Base &>);
    SHOW(casts<Derived &, Base &&>);
    SHOW(casts<Shared &, Base &>);
    SHOW(casts<Private &, Base &>);

    // [expr.static.cast]/3: an lvalue as an rvalue; a bit-field is copied.
    Base &&part = static_cast<Base &&>(derived);
    SHOW(&part == &base);
    Bits bits{1, 2};
    int &&copied = static_cast<int &&>(bits.a);
    bits.a = 3;
    SHOW(copied);
    SHOW(casts<int &&, const int &>);

    // [expr.static.cast]/4 and 5: void, and whatever initializes directly.
    static_cast<const void>(note(1));
    SHOW(static_cast<Explicit>(2).n);
    SHOW(static_cast<Base>(3).n);
    int(&&row)[2] = static_cast<int[2]>(5);
    SHOW(row[0] * 10 + row[1]);
    SHOW(static_cast<const long &>(4));
    SHOW(static_cast<bool>(Truth()));
    SHOW(casts<int, Truth>);

    // [expr.static.cast]/6: nothing else undoes a conversion.
    SHOW(casts<int *, bool>);
    SHOW(casts<int *, const int *>);
    SHOW(casts<Null, int *>);
    SHOW(casts<int (*)() noexcept, int (*)()>);
    SHOW(casts<Scoped, To<int>>);

    // [expr.static.cast]/7 to 9: numbers.
    SHOW(static_cast<double>(Scoped::big));
    SHOW(static_cast<bool>(Scoped::big));
    SHOW(static_cast<Scoped>(257));
    SHOW(static_cast<Scoped>(loose));
    SHOW(static_cast<Scoped>(2.75));
    SHOW(static_cast<float>(0.5) * 4);

    // [expr.static.cast]/10 to 12: pointers.
    SHOW(static_cast<Derived *>(&base)->m);
    SHOW(static_cast<Derived *>(static_cast<Base *>(nullptr)) == nullptr);
    SHOW(casts<Shared *, Base *>);
    SHOW(casts<Incomplete *, Base *>);
    int Derived::*member = &Derived::n;
    SHOW(base.*static_cast<int Base::*>(member));
    SHOW(casts<int Base::*, const int Derived::*>);
    SHOW(casts<int Base::*, int Private::*>);
    SHOW(static_cast<Derived *>(static_cast<void *>(&derived))->m);
    SHOW(casts<int *, const void *>);
    SHOW(casts<int (*)(), void *>);
}

int main() {
    conditional(three() == 3);
    static_casts();
}
