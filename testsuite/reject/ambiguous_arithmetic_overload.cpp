// Checks that two conversions of equal rank are ambiguous.
void print(long) {}
void print(double) {}
int main() {
    print(1); // error: ambiguous
}
