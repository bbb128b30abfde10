// Checks that a local class cannot use the function's variables.
int main() {
    int n = 1;
    struct Local {
        int get() { return n; } // error: the local variable 'n' cannot be used here
    };
}
