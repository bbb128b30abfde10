// The order of construction and destruction in constant evaluation, and the active member of a union.
#include <cstdio>

struct Log {
    char text[64] = {};
    int size = 0;
    constexpr void add(char c) { text[size++] = c; }
};

struct Noisy {
    Log& log;
    char name;
    constexpr Noisy(Log& log, char name) : log(log), name(name) { log.add(name); }
    constexpr Noisy(const Noisy& other) : Noisy(other.log, other.name + 1) {}
    constexpr ~Noisy() { log.add(name - 'a' + 'A'); }
};
struct Outer : Noisy {
    Noisy first, second;
    constexpr Outer(Log& log) : Noisy(log, 'a'), first(log, 'c'), second(log, 'e') {}
};

constexpr char name_of(Noisy n) { return n.name; }

constexpr Log story() {
    Log log;
    {
        Outer outer(log);
        Outer copy = outer;
        log.add('-');
    }
    {
        const Noisy& kept = Noisy(log, 'k');
        Noisy(log, 't');
        log.add(name_of(kept));
    }
    for (int i = 0;; ++i) {
        Noisy pass(log, 'p' + i);
        if (i == 1) break;
    }
    return log;
}

union Number {
    int whole;
    double real;
    struct { char digits[2]; } text;
};
constexpr Number change() {
    Number n{1};
    n.text.digits[1] = 'x';
    n.real = n.text.digits[1] / 16.0;
    Number copy = n;
    return copy;
}

struct Maybe {
    union { char none; int value; };
    bool engaged;
    constexpr Maybe() : none(), engaged(false) {}
    constexpr Maybe(int v) : value(v), engaged(true) {}
};

struct Defaults {
    int a = 1, b = a + 1;
    const int* first = &a;
    int visits = 0;
};
constexpr int visit() {
    Defaults d{5};
    d.visits += *d.first + d.b;
    return d.visits;
}

int main() {
    static constexpr Log log = story();
    static constexpr Number n = change();
    static constexpr Maybe maybes[] = {{}, 7};
    constexpr int visits = visit();
    std::printf("%s\n%g %d %d %d\n", log.text, n.real, maybes[0].engaged, maybes[1].value, visits);
}
