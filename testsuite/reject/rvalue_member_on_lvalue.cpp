// Checks that an && member needs an rvalue.
struct Builder { int finish() && { return 1; } };
int main() {
    Builder b;
    return b.finish(); // error: its ref-qualifier does not accept an lvalue
}
