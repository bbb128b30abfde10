// Checks [temp.expl.spec]/7.
template <class T> struct A { A() {} };
void use() { A<int> a; }
template <> A<int>::A() {} // error: after its instantiation
int main() {}
