// Checks that a non-const reference does not bind a converted value.
void bump(long &n) { n++; }
int main() {
    int n = 0;
    bump(n); // error: no conversion from an lvalue of type 'int' to 'long &'
}
