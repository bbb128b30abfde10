// A call in a template that does not depend on its parameters finds only what is declared before it, even by
// argument-dependent lookup.
#include <cstdio>
struct Base {};
struct Derived : Base {};
const char *which(Base) { return "early"; }
const char *operator+(Base, int) { return "early"; }
const char *operator-(Base) { return "early"; }
Derived global;

template <class T>
struct Holder {
    T member;
    void show(T given, const Derived &plain) {
        Derived local;
        auto copy = given;
        std::printf("%s %s %s %s %s %s\n", which(Derived{}), which(global), which(local), which(plain), local + 1, -plain);
        std::printf("%s %s %s %s %s %s\n", which(T()), which(given), which(copy), which(member), given + 1, -this->member);
    }
};

const char *which(Derived) { return "late"; }
const char *operator+(Derived, int) { return "late"; }
const char *operator-(Derived) { return "late"; }

int main() { Holder<Derived>().show({}, {}); }
