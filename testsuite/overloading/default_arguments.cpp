// Checks that default arguments are evaluated at each call, accumulate, and follow the static type.
#include <cstdio>

static int serial = 0;
static int next() { return ++serial; }

void stamp(int a, int b, int c = 30);
void stamp(int a, int b = next(), int c);
void stamp(int a, int b, int c) { std::printf("%d %d %d\n", a, b, c); }

struct Note {
    const char *text;
    Note(const char *t = "default") : text(t) { std::printf("Note %s\n", text); }
    ~Note() { std::printf("~Note %s\n", text); }
};
int read(const Note &note = Note(), int extra = {}) { return note.text[0] + extra; }

class Base {
    static int secret() { return 5; }
public:
    virtual void draw(int size = secret() + later) { std::printf("Base %d\n", size); }
    static const int later = 2;
};
struct Derived : Base {
    void draw(int size = 99) override { std::printf("Derived %d\n", size); }
};

struct Cell {
    int id;
    Cell(int i = next(), const Note & = "cell") : id(i) {}
    Cell(const Cell &other, int bump = 100) : id(other.id + bump) {}
};

int main() {
    stamp(1);
    stamp(1);
    stamp(1, 0);
    int serial = 50;
    stamp(serial);
    std::printf("%d\n", read());
    std::printf("%d\n", read("given", 1));
    Derived d;
    Base &b = d;
    d.draw();
    b.draw();
    d.Base::draw();
    Cell cells[2];
    Cell copy = cells[1];
    std::printf("%d %d %d\n", cells[0].id, cells[1].id, copy.id);
}
