// Checks [temp.expl.spec]/5.
template <class T> struct A {};
A<int> a;
template <> A<int>::A() {} // error: declared implicitly
int main() {}
