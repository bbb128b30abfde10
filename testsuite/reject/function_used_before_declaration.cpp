// Checks that a function is declared before its use.
int main() {
    return later(1); // error
}
int later(int n) { return n; }
