// Checks that an && member needs an rvalue.
struct Builder { int finish() && { return 1; } };
int main() {
    Builder b;
    return b.finish(); // error
}
