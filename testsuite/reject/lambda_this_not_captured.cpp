// Checks that a member needs this captured.
struct S {
    int n;
    int get() { return [] { return n; }(); } // error: 'this' is not captured by this lambda
};
int main() {}
