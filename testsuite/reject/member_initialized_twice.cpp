// Checks that a member has one initializer.
struct S {
    int n;
    S() : n(1), n(2) {} // error: 'n' is initialized twice
};
int main() {}
