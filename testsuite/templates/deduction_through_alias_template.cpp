// Checks that an alias template's own arguments take part in deduction.
#include <cstdio>
template <class A, class B> struct P {
    A a;
    B b;
    P(A a, B b) : a(a), b(b) {}
};
template <class T> using PL = P<long, T>;
int main() {
    PL p(1, 2.0);
    std::printf("%d\n", (int)sizeof(p.a));
}
