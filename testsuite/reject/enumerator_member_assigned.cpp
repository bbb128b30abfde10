// Checks that an enumerator after a dot is a prvalue.
struct S { enum Kind { a, b }; };
void set(S s) {
    s.a = S::b; // error: '=' needs an lvalue to modify
}
int main() {}
