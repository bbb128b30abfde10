// Checks that a reflection cannot reach the running program.
// flags: -std=c++26
// g++: it has no reflection
int main() {
    auto r = ^^int; // error: exists only during translation
    return r == ^^long;
}
