// Checks [temp.expl.spec]/6.
// flags: -pedantic-errors
// g++: it accepts this.
template <class T> struct A {};
template <> struct A<int> { static int n; };
template <> int A<int>::n = 1; // error: without 'template <>'
int main() {}
