// Checks that a pointer does not fit a short.
short low(int *p) {
    return (short)p; // error
}
int main() {}
