// Checks that a member access needs a complete class.
struct S;
int get(S *s) {
    return s->n; // error: incomplete
}
struct S { int n; };
int main() {}
