// Checks that a function is declared before its use.
int main() {
    return later(1); // error: 'later' was not declared in this scope
}
int later(int n) { return n; }
