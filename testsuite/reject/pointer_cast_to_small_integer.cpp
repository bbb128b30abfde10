// Checks that a pointer does not fit a short.
short low(int *p) {
    return (short)p; // error: the cast from 'int *' to 'short' loses precision
}
int main() {}
