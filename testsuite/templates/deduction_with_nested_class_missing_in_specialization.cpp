// Checks that a guide needs no member that its parameters do not name.
#include <cstdio>
template <class T> struct Cell {
    struct Inner {};
    Cell(T) {}
    int kind() const { return 0; }
};
template <class T> struct Cell<T *> {
    Cell(T *) {}
    int kind() const { return 1; }
};
int main() {
    int n = 0;
    Cell c{&n};
    std::printf("%d\n", c.kind());
}
