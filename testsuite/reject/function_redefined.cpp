// Checks that top-level const on a parameter makes no new function.
int f(int n) { return n; }
int f(const int n) { return -n; } // error: redefinition of 'int f(int)'
int main() {}
