// Checks that a function's outermost block cannot redeclare a parameter.
int twice(int n) {
    int n = 2; // error
    return 2;
}
int main() {}
