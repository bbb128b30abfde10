// Checks that a specialization matches a template.
template <class T> void f(T *) {}
template <> void f(int) {} // error: no declaration matches 'void f(int)'
int main() {}
