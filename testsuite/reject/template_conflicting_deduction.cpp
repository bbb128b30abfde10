// Checks that one parameter cannot be deduced as two types.
template <class T> T larger(T a, T b) { return a > b ? a : b; }
int main() {
    return larger(1, 2.0); // error: conflicting values are deduced for 'T'
}
