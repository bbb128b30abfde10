// Checks that temporaries under ?:, && and || are destroyed only if made, at the end of the full-expression.
#include <cstdio>

struct Temp {
    int n;
    Temp(int v) : n(v) { std::printf("+%d ", n); }
    Temp(const Temp &o) : n(o.n + 10) { std::printf("copy%d ", n); }
    ~Temp() { std::printf("-%d ", n); }
    bool yes() const { return true; }
    bool no() const { return false; }
};

static void use(int n) { std::printf("use(%d) ", n); }
static int look(const Temp &t) { return t.n; }

static bool returned(bool a) { return a ? Temp(1).yes() : Temp(2).no() || Temp(3).yes(); }

struct Member {
    int n;
    Member(bool a) : n(a && Temp(4).yes() ? look(5) : 0) { std::printf("body "); }
};

int main() {
    for (int i = 0; i < 4; i++) {
        bool a = i & 1, b = i & 2;
        use(a ? look(1) : b ? look(2) : 0);
        std::printf("| ");
        use((a && Temp(3).yes()) || (b && Temp(4).no()));
        std::printf("| ");
        a ? use(look(5)) : void();
        std::puts("");
    }
    Temp named(7);
    for (int i = 0; i < 2; i++) {
        use(look(i ? named : Temp(8)));
        use(look(i ? named : named));
        Temp direct = i ? Temp(1) : Temp(2);
        const Temp &bound = i ? Temp(3) : named;
        use(direct.n + bound.n);
        use(returned(i));
        Member member(i);
        std::puts("");
    }
    (Temp(1), Temp(2), use(0));
    use(sizeof(Temp(9)));
    std::puts("");
}
