// Checks that a deduced return type is known before a recursive call.
auto count(int n) {
    return n ? count(n - 1) : 0; // error: use of 'auto count(int)' before the deduction of its return type
}
int main() {}
