// The built-in <=> neither narrows nor mixes bool with other types.
#include <cstdio>
#include <compare>
template <class A, class B>
concept cmp = requires(A a, B b) { a <=> b; };
int main() { printf("%d %d\n", cmp<int, unsigned>, cmp<bool, int>); }
