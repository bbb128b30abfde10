// Checks that partial ordering can end in a tie.
template <class T> void f(T, int *) {}
template <class T> void f(int, T *) {}
int main() {
    int n;
    f(1, &n); // error: ambiguous
}
