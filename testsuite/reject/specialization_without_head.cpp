// Checks [temp.expl.spec]/15.
template <class T> struct A { void f(); };
void A<int>::f() {} // error: must be preceded by 'template <>'
int main() {}
