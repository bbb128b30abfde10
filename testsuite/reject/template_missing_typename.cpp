// Checks that a dependent type in a block needs typename.
template <class C> void first(C &c) {
    C::iterator it = c.begin(); // error: 'C::iterator' does not name a type
}
int main() {}
