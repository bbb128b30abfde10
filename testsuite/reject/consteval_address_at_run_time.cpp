// flags: -std=c++26
// g++: it has no reflection
#include <meta>
consteval int one() { return 1; }
int main() {
    int (*f)() = one; // error: address of the consteval function
    return f();
}
