// Checks [temp.expl.spec]/16.
template <class T> struct A { template <class U> struct B { void f(); }; };
template <class T> template <> void A<T>::B<int>::f() {} // error: names no class template or partial specialization
int main() {}
