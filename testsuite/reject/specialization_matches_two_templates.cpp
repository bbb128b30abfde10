// Checks [temp.deduct.decl]/2.
template <class T> void f(T, int) {}
template <class T> void f(int, T) {}
template <> void f(int, int) {} // error: matches more than one template
int main() {}
