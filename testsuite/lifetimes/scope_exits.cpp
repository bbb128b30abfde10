// Checks destructors on return, break, continue, goto and the end of switch and unbraced bodies.
#include <cstdio>

struct Guard {
    char name;
    explicit Guard(char n) : name(n) { std::printf("+%c ", name); }
    ~Guard() { std::printf("-%c ", name); }
};

static int leave(int how) {
    Guard a('a');
    if (how == 0) return 0;
    for (Guard f('f'); how < 6; how++) {
        Guard b('b');
        if (how == 1) continue;
        Guard c('c');
        if (how == 2) break;
        switch (how) {
        case 3: {
            Guard d('d');
            return a.name + d.name;
        }
        case 4: {
            Guard e('e');
            goto out;
        }
        default:
            Guard g('g');
            continue;
        }
    }
    { Guard h('h'); }
out:
    Guard z('z');
    return how;
}

static void backwards() {
    int rounds = 0;
    Guard outer('o');
again:
    Guard inner(char('0' + rounds));
    if (++rounds < 3) goto again;
    if (rounds) Guard unbraced('u');
    do {
        Guard loop('l');
        if (rounds == 2) continue;
        std::printf("body ");
    } while (--rounds > 1);
}

int main() {
    for (int how = 0; how < 6; how++) std::printf("= %d\n", leave(how));
    backwards();
    std::puts("");
}
