// Checks that the left of an assignment is an lvalue.
int value() { return 1; }
int main() {
    value() = 2; // error: '=' needs an lvalue to modify
}
