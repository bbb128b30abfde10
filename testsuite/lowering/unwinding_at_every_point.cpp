// Each scenario is run once for each construction in it, and that construction throws. Nothing may stay alive.
#include <cstdio>
#include <exception>

int fuse, alive;

struct Part {
    int* cell;
    Part(int n = 0) {
        if (--fuse == 0) throw n;
        cell = new int(n);
        alive++;
    }
    Part(const Part& other) : Part(*other.cell) {}
    ~Part() {
        printf("%d", *cell);
        delete cell;
        alive--;
    }
};

// Its destructor throws and catches while another exception may be in flight.
struct Careful {
    ~Careful() {
        try {
            throw 'c';
        } catch (char c) {
            printf("%c%d", c, std::uncaught_exceptions());
        }
    }
};

struct Five { Part a, b, c, d, e; };
struct Shared { Part part{1}; };
struct Left : virtual Shared { Part part{2}; };
struct Right : virtual Shared { Part parts[2] = {3, 4}; };
struct Both : Left, Right {
    Part last;
    Both() : last(5) { Part local(6); }
    explicit Both(int) : Both() { Part local(7); }
};

int sum(Part a, const Part& b) { return *a.cell + *b.cell; }
Part named() {
    Part result(1);
    Part other(2);
    return result;
}

void locals() {
    Part a(1);
    Careful careful;
    for (int i = 2; i < 4; i++) {
        Part b(i);
        if (i == 2) continue;
        Part c(4);
    }
    Part d(5);
}
void temporaries() { printf("=%d", Part(1).cell[0] && sum(2, 3) > 0 ? sum(4, 5) + *Part(6).cell : 0); }
void aggregates() { Five five = {1, 2, 3, 4, 5}; }
void arrays() { Part row[4] = {1, 2}, grid[2][2]; }
void bases() { Both both(0); }
void allocations() {
    delete new Part(Part(1));
    delete[] new Part[4]{2, 3};
}
void results() { Part p = named(); }
void handlers() {
    try {
        Part a(1);
        throw Part(2);
    } catch (const Part& caught) {
        Part b(caught);
        try {
            throw;
        } catch (const Part&) {
            Part c(3);
        }
    }
}

int main() {
    void (*scenarios[])() = {locals, temporaries, aggregates, arrays, bases, allocations, results, handlers};
    for (auto scenario : scenarios) {
        for (int n = 1;; n++) {
            fuse = n;
            try {
                scenario();
                printf(" done %d\n", alive);
                break;
            } catch (int which) {
                printf("!%d/%d ", which, alive);
            }
        }
    }
}
