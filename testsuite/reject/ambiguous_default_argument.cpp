// Checks that a default argument does not break a tie.
void open(int) {}
void open(int, int = 0) {}
int main() {
    open(1); // error: ambiguous
}
