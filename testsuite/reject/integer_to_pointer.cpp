// Checks that only a literal zero is a null pointer.
int main() {
    const int zero = 0;
    int *p = zero + 1; // error: cannot convert 'int' to 'int *'
    return p != nullptr;
}
