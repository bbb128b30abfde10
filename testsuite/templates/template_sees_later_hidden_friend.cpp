// Checks that an independent call does not see a friend that is declared later.
#include <cstdio>
struct S;
int f(const void *) { return 1; }
template <class T> int g(S *p) { return f(p); }
struct S {
    friend int f(S *) { return 2; }
};
int main() {
    S s;
    printf("%d\n", g<int>(&s));
}
