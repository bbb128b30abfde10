// Checks that a template parameter cannot be redeclared.
template <class T> void f() {
    int T; // error: the declaration of 'T' shadows a template parameter
}
int main() {}
