// Checks that a dot needs a class object.
struct S { int n; };
int get(S *s) {
    return s.n; // error: 'S *', which is not a class
}
int main() {}
