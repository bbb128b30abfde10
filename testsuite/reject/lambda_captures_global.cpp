// Checks that only automatic variables are captured.
// g++: it only warns; the standard and clang refuse it
int global;
int main() {
    return [global] { return 0; }(); // error: 'global' is not a local variable, so it cannot be captured
}
