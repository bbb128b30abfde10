// Checks that a pointer to a non-const function needs a non-const object.
struct S { void change() {} };
void call(const S &s, void (S::*f)()) {
    (s.*f)(); // error
}
int main() {}
