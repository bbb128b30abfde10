// Checks that a delegating constructor initializes nothing else.
struct S {
    int n;
    S(int);
    S() : S(1), n(2) {} // error: a delegating constructor cannot have other initializers
};
int main() {}
