// Checks that a pack is expanded wherever it is named.
void take(int);
template <class... T> void all(T... x) {
    take(x); // error: the parameter pack 'x' is not expanded with '...'
}
int main() {}
