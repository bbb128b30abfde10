// Checks that a named rvalue reference is an lvalue.
void sink(int &&) {}
void relay(int &&n) {
    sink(n); // error: no conversion from an lvalue of type 'int' to 'int &&'
}
int main() {}
