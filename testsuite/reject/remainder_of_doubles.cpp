// Checks that % needs integers.
int main() {
    return 7.5 % 2; // error
}
