// Checks [temp.expl.spec]/7.
template <class T> int f() { return 1; }
int a = f<int>();
template <> int f<int>() { return 2; } // error: after its instantiation
int main() {}
