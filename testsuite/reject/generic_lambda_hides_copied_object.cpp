// Checks that a generic lambda never copies an object that its body only seems to name.
// g++: the program is valid
#include <cstdio>

template <class T> struct Loud {
    Loud() {}
    Loud(const Loud &) { std::puts("copy"); }
};

int main() {
    Loud<int> item;
    auto run = [=](auto) {
        Loud<char> item; // error: not supported: hiding 'item'
    };
    run(1);
}
