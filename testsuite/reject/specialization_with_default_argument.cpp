// Checks [temp.expl.spec]/19.
template <class T> void f(T) {}
template <> void f(int = 0) {} // error: cannot have default arguments
int main() {}
