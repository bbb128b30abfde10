// Checks that a lambda in a fold can expand the same pack itself.
#include <cstdio>
template <class... T> int sum(T... t) { return (0 + ... + t); }
template <class... T> void f(T... t) {
    ([&] { std::printf("%d\n", sum(t, t...)); }(), ...);
}
int main() { f(1, 2); }
