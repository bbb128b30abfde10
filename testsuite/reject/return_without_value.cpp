// Checks that a non-void function returns a value.
int size() {
    return; // error
}
int main() {}
