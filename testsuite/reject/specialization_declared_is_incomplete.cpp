// Checks [temp.expl.spec]/9.
template <class T> struct A { struct B {}; };
template <> struct A<int>::B;
A<int>::B b; // error: incomplete type
int main() {}
