// Checks that an octal literal has no digit 8.
int main() {
    int month = 08; // error
    return month;
}
