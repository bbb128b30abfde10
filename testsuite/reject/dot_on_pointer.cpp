// Checks that a dot needs a class object.
struct S { int n; };
int get(S *s) {
    return s.n; // error
}
int main() {}
