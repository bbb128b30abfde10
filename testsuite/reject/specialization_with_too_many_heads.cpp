// Checks [temp.expl.spec]/15.
// flags: -pedantic-errors
template <class T> void f(T);
template <> template <> void f(int) {} // error: too many 'template <>'
int main() {}
