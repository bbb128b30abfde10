// Checks a growing container that stays unchanged and leaks nothing whichever copy throws.
#include <cstdio>
#include <exception>
#include <new>

struct Refused : std::exception { const char *what() const noexcept override { return "refused"; } };

struct Cell {
    static int live, budget;
    int *value;
    explicit Cell(int n) : value(new int(n)) { live++; }
    Cell(const Cell &o) : value(budget-- == 0 ? throw Refused() : new int(*o.value)) { live++; }
    ~Cell() { delete value; live--; }
};
int Cell::live, Cell::budget = -1;

class Stack {
    Cell *cells = nullptr;
    int size = 0;
    static void release(Cell *p, int n) noexcept {
        while (n) p[--n].~Cell();
        ::operator delete(p);
    }
public:
    ~Stack() { release(cells, size); }
    void push(const Cell &c) {
        Cell *fresh = static_cast<Cell *>(::operator new((size + 1) * sizeof(Cell)));
        int built = 0;
        try {
            for (; built < size; built++) new (fresh + built) Cell(cells[built]);
            new (fresh + built) Cell(c);
        } catch (...) {
            std::printf("undoing %d, ", built);
            release(fresh, built);
            throw;
        }
        release(cells, size++);
        cells = fresh;
    }
    int digits() const { int n = 0; for (int i = 0; i < size; i++) n = n * 10 + *cells[i].value; return n; }
};

int main() {
    {
        Stack stack;
        for (int i = 1; i <= 3; i++) stack.push(Cell(i));
        for (int budget = 0; budget < 5; budget++) {
            Cell::budget = budget;
            try { stack.push(Cell(4)); } catch (const std::exception &e) { std::printf("%s, ", e.what()); }
            std::printf("%d with %d live\n", stack.digits(), Cell::live);
        }
    }
    return Cell::live;
}
