// Checks [temp.func.order]/8: constraints order only partial specializations whose parameters correspond.
// g++: it accepts this; clang does not.
template <class T> concept Small = sizeof(T) <= 4;
template <class A, class B> struct S {};
template <class A, class B> struct S<A *, B *> {};
template <class B, Small A> struct S<A *, B *> {};
S<int *, int *> s; // error: ambiguous partial specializations
int main() {}
