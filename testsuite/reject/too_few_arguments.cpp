// Checks that a call supplies every parameter without a default.
int add(int a, int b, int c = 0) { return a + b + c; }
int main() {
    return add(1); // error: takes a different number of arguments
}
