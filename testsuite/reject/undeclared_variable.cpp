// Checks that a loop variable is gone after its loop.
int main() {
    for (int i = 0; i < 3; i++) {}
    return i; // error: 'i' was not declared in this scope
}
