// Checks [temp.spec.general]/5.
template <class T> struct A { void f() {} };
template struct A<int>;
template void A<int>::f(); // error: duplicate explicit instantiation
int main() {}
