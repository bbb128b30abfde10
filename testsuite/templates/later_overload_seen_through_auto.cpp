// Checks that a call on an auto variable of a known type is bound at the definition.
#include <cstdio>
struct A {};
void f(A, long) { std::puts("early"); }
template <class T> struct W {
    A a;
    void go() {
        auto x = A{};
        f(x, 1);
    }
};
void f(A, int) { std::puts("late"); }
int main() { W<int>{}.go(); }
