// Checks that a non-void function returns a value.
int size() {
    return; // error: a return statement without a value
}
int main() {}
