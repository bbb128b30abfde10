// Checks a stack machine driven by a static table of member pointers, a state machine and a message map.
#include <cstdio>

class Machine {
    int stack[8] = {}, depth = 0;
    void add() { depth--; stack[depth - 1] += stack[depth]; }
    void multiply() { depth--; stack[depth - 1] *= stack[depth]; }
    void duplicate() { stack[depth] = stack[depth - 1]; depth++; }
    void print() { std::printf("%d\n", stack[depth - 1]); }
    struct Entry { char symbol; void (Machine::*run)(); };
    static const Entry table[];
    static void (Machine::*find(char))();
public:
    void run(const char *code) {
        for (; *code; code++)
            if (auto op = find(*code)) (this->*op)();
            else stack[depth++] = *code - '0';
    }
};
const Machine::Entry Machine::table[] = {
    {'+', &Machine::add}, {'*', &Machine::multiply}, {'d', &Machine::duplicate}, {'p', &Machine::print}, {0, nullptr}};
void (Machine::*Machine::find(char c))() {
    const Entry *e = table;
    while (e->symbol && e->symbol != c) e++;
    return e->run;
}

struct Turnstile {
    typedef void (Turnstile::*State)(char);
    State state = &Turnstile::locked;
    void locked(char c) { std::printf("locked "); if (c == 'c') state = &Turnstile::open; }
    void open(char c) { std::printf("open "); if (c == 'p') state = &Turnstile::locked; }
};

struct Window { using Handler = int (Window::*)(int); };
struct Styled { long style = 3; };
struct Button : Styled, Window { int clicks = 0; int click(int n) { return clicks += n * int(style); } };
constexpr Window::Handler on_click = static_cast<Window::Handler>(&Button::click);

int main() {
    Machine().run("23+pd*p1+p");
    Turnstile t;
    for (char c : "pcpp") (t.*t.state)(c);
    Button button;
    Window *window = &button;
    (window->*on_click)(1);
    std::printf("%d\n", (window->*on_click)(2));
}
