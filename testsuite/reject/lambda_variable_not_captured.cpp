// Checks that a lambda uses only what it captures.
int main() {
    int n = 1;
    return [] { return n; }(); // error: 'n' is not captured
}
