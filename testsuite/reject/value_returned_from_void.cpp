// Checks that a void function returns no value.
void log(int n) {
    return n; // error
}
int main() {}
