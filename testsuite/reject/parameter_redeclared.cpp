// Checks that a function's outermost block cannot redeclare a parameter.
int twice(int n) {
    int n = 2; // error: redeclaration of 'n'
    return 2;
}
int main() {}
