// Checks that a conversion cannot drop const.
int main() {
    const int n = 1;
    int *p = &n; // error: cannot convert 'const int *' to 'int *'
    return *p;
}
