// Checks that an octal literal has no digit 8.
int main() {
    int month = 08; // error: invalid digit in base-8 literal '08'
    return month;
}
