// Enumerations and variable templates of a class template, defined outside it, and names that the
// definition does not share with the class's head.
#include <cstdio>

int size = 100;

template <class T, int size>
struct Table {
    enum class Mode : int;
    template <class U> static const int width;
    int total() const;
};

template <class T, int n> enum class Table<T, n>::Mode : int { empty, full = n * sizeof(T) };
template <class T, int n> template <class U> const int Table<T, n>::width = n * sizeof(U);
template <class T, int n> int Table<T, n>::total() const { return size + n; } // the global size

template <class T> struct Cell {
    Cell(T) {}
    const char *kind() const { return sizeof(T) == sizeof(void *) ? "pointer" : "value"; }
};
template <class T> using PointerCell = Cell<T *>;

int main() {
    using Small = Table<short, 3>;
    std::printf("%d %d %d\n", int(Small::Mode::full), Small::width<double>, Small().total());
    PointerCell cell(&size);
    std::puts(cell.kind());
}
