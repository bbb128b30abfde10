// Checks that a pointer to a non-const function needs a non-const object.
struct S { void change() {} };
void call(const S &s, void (S::*f)()) {
    (s.*f)(); // error: calling a member function of type 'void ()' on 'const S' discards qualifiers
}
int main() {}
