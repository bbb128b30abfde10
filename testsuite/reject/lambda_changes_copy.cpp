// Checks that a copy capture is const without mutable.
int main() {
    int n = 1;
    [n] { n++; }(); // error: '++' cannot modify a read-only object of type 'const int'
}
