// Checks that a return type alone deduces nothing.
template <class T> T zero() { return T(); }
int main() {
    int n = zero(); // error: the template parameter 'T' cannot be deduced
}
