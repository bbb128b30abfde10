// Checks that only special members and comparisons can be defaulted.
struct S {
    void reset() = default; // error: 'void S::reset()' cannot be defaulted
};
int main() {}
