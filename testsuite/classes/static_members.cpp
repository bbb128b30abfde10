// Checks static data members and functions: sharing, class-scope initializers, arrays and members of the class's own type.
#include <cstdio>

static int start = -1;

class Ticket {
    static int start;
    static int next;
    int number;
public:
    static const char *const names[];
    static const Ticket none;
    static Ticket *newest;
    static constexpr int sizes[3] = {1, 10, 100};
    inline static int live = 0;
    static int (*hook)(int);

    Ticket() : number(next++) { live++; newest = this; }
    explicit Ticket(int n) : number(n) { live++; }
    ~Ticket() { live--; }
    int id() const { return number; }
    static int peek() { return next; }
    static int twice(int n) { return 2 * n; }
    int serial() const { static int calls; return ++calls; }
};

int Ticket::start = 500;
int Ticket::next = start + twice(2);
const char *const Ticket::names[] = {"bronze", "silver", "gold"};
const Ticket Ticket::none(0);
Ticket *Ticket::newest;
int (*Ticket::hook)(int) = twice;

struct Special : Ticket { static int peek() { return -Ticket::peek(); } };

int main() {
    Ticket a;
    {
        Special b;
        std::printf("%d %d %d %d\n", a.id(), Ticket::newest->id(), Special::live, b.peek());
        a.serial();
        std::printf("%d %d\n", b.serial(), Special::newest == &b);
    }
    for (int i = 0; i < 3; i++) std::printf("%s %d\n", Ticket::names[i], a.hook(Ticket::sizes[i]));
    std::printf("%d %d %zu %zu %d\n", a.none.none.id(), Ticket::live, sizeof a, sizeof Ticket::names, start);
}
