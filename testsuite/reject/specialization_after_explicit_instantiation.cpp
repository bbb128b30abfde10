// Checks [temp.spec.general]/5.
template <class T> void f(T) {}
template void f(int);
template <> void f(int) {} // error: after its instantiation
int main() {}
