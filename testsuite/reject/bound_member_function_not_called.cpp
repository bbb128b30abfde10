// Checks that a member function after a dot can only be called.
struct S { int size() { return 1; } };
int main() {
    S s;
    auto f = s.size; // error: function 'size'
}
