// Destructors on every way out of a scope, and loop heads that need statements.
#include <cstdio>

struct Noisy {
    int id;
    explicit Noisy(int id) : id(id) { printf("+%d ", id); }
    Noisy(const Noisy& other) : id(other.id + 100) { printf("+%d ", id); }
    ~Noisy() { printf("-%d ", id); }
    explicit operator bool() const { return id % 10 < 3; }
};

int hidden(bool early) {
    Noisy a(1);
    {
        int a = 5;
        if (early) return a;
    }
    return a.id;
}

Noisy named(int skip) {
    for (int i = 0;; i++) {
        Noisy candidate(i);
        if (i == skip) return candidate;
    }
}

void jumps() {
    int pass = 0;
    Noisy outer(1);
again:
    Noisy inner(2);
    {
        Noisy deep(3);
        if (++pass < 2) goto again;
        if (pass == 2) goto done;
        Noisy never(4);
    }
done:
    switch (Noisy selector(5); pass) {
    case 2: {
        Noisy arm(6);
        break;
    }
    }
}

void loops() {
    int n = 10;
    while (Noisy test{n++}) {
        Noisy body(20);
        if (n == 11) continue;
        printf("body ");
    }
    puts("");
    for (Noisy i(0); Noisy(i.id + 30); i.id = Noisy(i.id + 1).id) {
        int i2 = i.id;
        if (i2 == 1) continue;
        printf("pass ");
    }
    puts("");
    n = 40;
    do {
        if (n == 41) continue;
        printf("do ");
    } while (Noisy(++n));
}

bool odd(const Noisy& n) { return n.id % 2; }

void conditions(bool flag) {
    printf("%d ", (flag && odd(Noisy(1))) + (flag ? 0 : odd(Noisy(3))));
    if (odd(Noisy(2)) || odd(Noisy(5))) printf("yes ");
    const Noisy& kept = flag ? Noisy(7) : Noisy(8);
    const int& part = Noisy(9).id;
    printf("%d %d ", kept.id, part);
}

int main() {
    printf("%d\n", hidden(true));
    printf("%d\n", hidden(false));
    printf("%d\n", named(1).id);
    jumps();
    puts("");
    loops();
    puts("");
    conditions(true);
    puts("");
    conditions(false);
    puts("");
}
