// Checks that a member access names a member.
struct S { int length; };
int get(S s) {
    return s.size; // error: size
}
int main() {}
