// Checks [temp.expl.spec]/2.
template <class T> static void f(T) {}
template <> static void f(int) {} // error: cannot have a storage class
int main() {}
