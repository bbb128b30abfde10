// [over.match.best.general]/2.7 prefers the derived class's constructor only for the same parameter types.
struct Base {
    Base(long);
};
struct Derived : Base {
    using Base::Base;
    Derived(short);
};
Derived derived(1); // error: is ambiguous
