// A template argument has the access of the place where it is written.
#include <cstdio>
struct Caller {
    template <auto F> void call() { F(); }
};
class Owner {
    template <int N> static void hidden() { std::printf("%d\n", N); }

public:
    void go() { Caller().call<&hidden<3>>(); }
};
int main() { Owner().go(); }
