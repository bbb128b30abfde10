// Checks that pointers to unrelated types do not compare.
bool same(int *a, long *b) {
    return a == b; // error
}
int main() {}
