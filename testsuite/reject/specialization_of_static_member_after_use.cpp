// Checks [temp.expl.spec]/7.
template <class T> struct A { static int n; };
template <class T> int A<T>::n = 1;
int use() { return A<int>::n; }
template <> int A<int>::n = 2; // error: after its instantiation
int main() {}
