// Checks that a function has no partial specializations.
template <class T> void f(T) {}
template <class T> void f<T *>(T *) {} // error: a function template cannot be partially specialized
int main() {}
