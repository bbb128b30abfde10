// The rules of [dcl.init.general] and [dcl.init.string], paragraph by paragraph.
#include <cstdio>
#include <new>

#define SHOW(...) std::printf("%s: %d\n", #__VA_ARGS__, static_cast<int>(__VA_ARGS__))
#define NAME(...) std::printf("%s: %s\n", #__VA_ARGS__, __VA_ARGS__)

template <class T> T make();
template <class T> void take(T);
template <class T, class... A> concept direct = requires { new T(make<A>()...); };
template <class T, class A> concept copy = requires { take<T>(make<A>()); };
template <class T> concept parenthesized_list = requires { T({1}); };
template <class T> concept by_default = requires { new T; };
template <class T> concept temporary = requires { T(); };
template <class T> concept braced_temporary = requires { T{}; };
template <class T, class A> concept cast = requires { static_cast<T>(make<A>()); };

int note(int n) {
    std::printf("<%d>", n);
    return n;
}

// [dcl.init.general]/2: any expression initializes a variable of static storage.
int first = note(1), second = first + note(2);

// [dcl.init.general]/5: zero-initialization.
struct Zeroed {
    int *pointer;
    int Zeroed::*member;
    union {
        double real;
        char letter;
    };
    int row[2];
} zeroed;

// [dcl.init.general]/6 and 11: default-initialization.
struct Counted {
    static inline int made = 0;
    int number;
    explicit Counted(int step = 1) : number(made += step) {}
};
struct TwoDefaults {
    TwoDefaults(int = 0);
    TwoDefaults(long = 0);
};

// [dcl.init.general]/7: a const object needs a value for every part.
struct Provided {
    Provided() {}
    int n;
};
struct ProvidedOther {
    ProvidedOther() = default;
    ProvidedOther(int) {}
    int n;
};
struct ProvidedTemplate {
    template <class... A> ProvidedTemplate(A...) {}
    int n;
};
struct Filled : Provided {
    int m = 1;
    Provided parts[2];
};
struct Inherits : ProvidedOther {
    using ProvidedOther::ProvidedOther;
};
union NoneFilled {
    int a;
};

// [dcl.init.general]/8: value-initialization zeroes first unless the constructor is the user's.
struct Mixed {
    Counted counted;
    int n;
};

// [dcl.init.general]/15: arrays and aggregates from parentheses.
struct Noisy {
    int n;
    Noisy(int n) : n(n) {}
    ~Noisy() { std::printf("~%d ", n); }
};
struct Refers {
    const Noisy &noisy;
};
struct Wraps {
    Refers inner;
};
struct Record {
    int a;
    char b;
    int c = 7;
    Counted d;
};
struct Nested {
    int row[2];
};

// [dcl.init.general]/15: classes.
struct Pinned {
    int n;
    Pinned(int n) : n(n) {}
    Pinned(Pinned &&) = delete;
};
struct Chooses {
    const char *how;
    explicit Chooses(int) : how("explicit int") {}
    Chooses(long) : how("long") {}
    Chooses(const Chooses &) : how("copy") {}
    explicit Chooses(Chooses &) : how("explicit copy") {}
};
struct Derived : Chooses {
    Derived() : Chooses(0) {}
};
struct GivesDerived {
    operator Derived() const { return Derived(); }
};
struct Number {
    operator short() const { return 5; }
};
struct Stealing {
    Stealing(Stealing &);
    Stealing(int);
    operator int() const;
};
struct GivesConstStealing {
    operator const Stealing &() const;
};

// [dcl.init.general]/21 with [class.dtor]: a temporary needs its destructor, also where it is not evaluated.
class Immortal {
    ~Immortal() {}

public:
    Immortal(int = 0) {}
};

void parentheses() {
    int row[](note(1), note(2), 3.5);
    Counted counted[2](Counted(10));
    std::printf(" %d %d %d\n", static_cast<int>(sizeof row / sizeof row[0]), row[2], counted[1].number - counted[0].number);
    Record record(note(3), note(65));
    std::printf(" %d %c %d %d\n", record.a, record.b, record.c, record.d.number - counted[1].number);
    {
        [[maybe_unused]] Refers dangling(Noisy(1));
        [[maybe_unused]] Refers extended{Noisy(2)};
        [[maybe_unused]] Wraps inner_braces(Refers{Noisy(3)});
        std::printf("end ");
    }
    std::puts("");
    SHOW(direct<Refers, double>);
    SHOW(direct<Record, int, int, int, int>);
    SHOW(direct<Nested, int, int>);
    SHOW(direct<Refers, int, int>);
}

void classes() {
    Pinned pinned = Pinned(Pinned(4));
    Pinned converted = 5;
    SHOW(pinned.n + converted.n);
    Chooses direct_one(1), copy_one = 1;
    Chooses direct_two(copy_one), copy_two = copy_one;
    Derived derived;
    Chooses sliced = derived, through_function = GivesDerived();
    NAME(direct_one.how);
    NAME(copy_one.how);
    NAME(direct_two.how);
    NAME(copy_two.how);
    NAME(sliced.how);
    NAME(through_function.how);
    SHOW(copy<Stealing, GivesConstStealing>);
}

void strings() {
    // [dcl.init.string]/1: each kind of array has its kind of literal, with braces or without.
    char plain[] = "ab";
    signed char with_sign[] = {"ab"};
    unsigned char bytes[]("\xff");
    char16_t narrow[] = u"ab";
    char32_t wide[]{U"abc"};
    wchar_t native[] = L"a";
    char8_t utf8[] = u8"abcd";
    std::printf("%s %d %d %d %d %d %d\n", plain, with_sign[1], bytes[0], narrow[1], static_cast<int>(wide[2]), static_cast<int>(native[0]), utf8[3]);
    // [dcl.init.string]/3: the rest is zero.
    char padded[2][5] = {"a", "bc"};
    SHOW(padded[0][4] + padded[1][3]);
}

int main() {
    std::printf(" %d\n", second);
    SHOW(!zeroed.pointer && !zeroed.member && zeroed.real == 0 && zeroed.row[1] == 0);

    Counted row[3];
    SHOW(row[2].number);
    SHOW(by_default<TwoDefaults>);

    SHOW(by_default<const int>);
    SHOW(by_default<const Provided>);
    SHOW(by_default<const ProvidedOther>);
    SHOW(by_default<const ProvidedTemplate>);
    SHOW(by_default<const Filled>);
    SHOW(by_default<const Inherits>);
    SHOW(by_default<const NoneFilled>);

    Mixed mixed = {Counted(), 9};
    new (&mixed) Mixed();
    SHOW(mixed.n);
    // [dcl.init.general]/9: not for references.
    SHOW(temporary<int &>);
    // [dcl.init.general]/12: a scalar takes one expression.
    SHOW(direct<int, int, int>);
    SHOW(parenthesized_list<int>);
    SHOW(parenthesized_list<Noisy>);

    // [dcl.init.general]/13 and 14: which contexts are direct.
    SHOW(copy<Counted, int>);
    SHOW(direct<Counted, int>);
    SHOW(cast<Counted, int>);

    parentheses();
    classes();

    // [dcl.init.general]/15: scalars.
    double from_class = Number();
    SHOW(from_class);
    SHOW(bool(nullptr));
    SHOW(direct<bool, decltype(nullptr)>);
    SHOW(copy<bool, decltype(nullptr)>);
    SHOW(direct<int *, long>);

    SHOW(by_default<Immortal>);
    SHOW(temporary<Immortal>);
    SHOW(braced_temporary<Immortal>);
    SHOW(cast<Immortal, int>);

    strings();
}
