// Checks that pointers to unrelated types do not compare.
bool same(int *a, long *b) {
    return a == b; // error: invalid operands of types 'int *' and 'long *' to 'operator=='
}
int main() {}
