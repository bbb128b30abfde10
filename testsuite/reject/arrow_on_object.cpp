// Checks that an arrow needs a pointer or operator->.
struct S { int n; };
int get(S s) {
    return s->n; // error: 'S', which is not a pointer
}
int main() {}
