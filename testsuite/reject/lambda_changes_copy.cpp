// Checks that a copy capture is const without mutable.
int main() {
    int n = 1;
    [n] { n++; }(); // error
}
