// Checks that deduction for an aggregate elides braces.
#include <cstdio>
template <class T> struct Ag {
    T a;
    T b[2];
};
int main() {
    Ag x{1, 2, 3};
    printf("%d\n", x.b[1]);
}
