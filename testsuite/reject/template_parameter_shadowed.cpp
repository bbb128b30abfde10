// Checks that a template parameter cannot be redeclared.
template <class T> void f() {
    int T; // error
}
int main() {}
