// Checks the C++17 order of assignment, shifts, subscripts, call chains and callee before arguments.
#include <cstdio>

static int cells[4];
static int say(const char *what, int n) { std::printf("%s ", what); return n; }
static int &place(const char *what, int i) { std::printf("%s ", what); return cells[i]; }
static int *base(const char *what) { std::printf("%s ", what); return cells; }
static int identity(int n) { return n; }
static int (*callee())(int) { std::printf("callee "); return identity; }

struct Chain {
    int n = 0;
    Chain &add(int k) { std::printf("add%d ", k); n += k; return *this; }
    Chain &operator<<(int k) { return add(k); }
    Chain &operator=(int k) { n = k; return *this; }
    Chain &operator+=(int k) { n += k; return *this; }
    int operator[](int k) { return n + k; }
    virtual int get(int k) { return k; }
} chain;
static Chain &object(const char *what) { std::printf("%s ", what); return chain; }
static int Chain::*member() { std::printf("member "); return &Chain::n; }

static int shared = 1;
static int bump() { return shared += 10; }

int main() {
    place("left", 0) = say("right", 5);
    place("left", 0) += say("right", 2);
    std::printf("%d\n", cells[0]);
    std::printf("%d\n", say("a", 1) << say("b", 3));
    std::printf("%d\n", base("array")[say("index", 0)]);
    std::printf("%d\n", callee()(say("argument", 4)));
    object("object").add(say("x", 1)).add(say("y", 2));
    object("stream") << say("p", 3) << say("q", 4);
    std::printf("%d\n", chain.n);
    object("left") = say("right", 1);
    object("left") += say("right", 1);
    std::printf("%d\n", object("indexed")[say("index", 1)]);
    std::printf("%d\n", object("virtual").get(say("argument", 6)));
    std::printf("%d\n", object("object").*member());
    shared += bump();
    std::printf("%d\n", shared);
    place("slot", shared % 4) = bump();
    std::printf("%d %d %d %d\n", cells[0], cells[1], cells[2], cells[3]);
    std::printf("%d\n", (say("p", 0) && say("never", 1)) || (say("q", 0), say("r", 1)));
}
