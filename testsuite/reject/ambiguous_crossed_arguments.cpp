// Checks that the best overload is no worse in any argument.
void mix(int, double) {}
void mix(double, int) {}
int main() {
    mix(1, 2); // error: ambiguous
}
