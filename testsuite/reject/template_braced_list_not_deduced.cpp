// Checks that a braced list has no type to deduce.
template <class T> void take(T) {}
int main() {
    take({1, 2}); // error: the template parameter 'T' cannot be deduced
}
