// Checks that a nested type cannot follow a dot.
struct S { struct Inner {}; };
void use(S s) {
    s.Inner; // error: 'Inner' is not a value
}
int main() {}
