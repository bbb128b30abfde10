// Checks [temp.expl.spec]/15.
template <class T> struct A { template <class U> void f(U); };
template <> void A<int>::f(char) {} // error: needs 'template <>' 2 times
int main() {}
