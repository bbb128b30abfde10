// Checks that a deduced return type is known before a recursive call.
auto count(int n) {
    return n ? count(n - 1) : 0; // error
}
int main() {}
