// Checks that % needs integers.
int main() {
    return 7.5 % 2; // error: invalid operands of types 'double' and 'int' to 'operator%'
}
