// Checks that a void function returns no value.
void log(int n) {
    return n; // error: a return statement with a value
}
int main() {}
