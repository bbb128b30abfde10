// Checks that the heads of template template parameters tell overloads apart.
#include <cstdio>
template <class> struct One {};
template <class, int> struct Sized {};
template <template <class> class C> int arity() { return 1; }
template <template <class, int> class C> int arity() { return 2; }
int main() { printf("%d %d\n", arity<One>(), arity<Sized>()); }
