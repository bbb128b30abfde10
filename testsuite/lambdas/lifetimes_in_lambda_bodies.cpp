// Checks temporaries, locals and results of class type in and around lambdas in conditions and initializers.
#include <cstdio>

struct Trace {
    int n;
    Trace(int v) : n(v) { std::printf("+%d ", n); }
    Trace(const Trace &o) : n(o.n + 10) { std::printf("copy%d ", n); }
    ~Trace() { std::printf("-%d ", n); }
};

struct Holder {
    Trace held;
    explicit Holder(int n) : held([n] { Trace scratch(n + 1); return Trace(n); }()) {}
};

static auto keep(Trace t) { return [t] { return t.n; }; }

int main() {
    Trace outer(1);
    std::printf("= %d\n", [outer] { Trace local(2); return outer.n + local.n; }());
    for (int i = 0; i < 2; i++) {
        int got = i ? [outer] { return outer.n; }() : [] { return 0; }();
        std::printf("= %d\n", got);
    }
    int rounds = 0;
    while ([t = Trace(rounds)] { return t.n < 2; }()) rounds++;
    std::puts("");
    {
        const Trace &extended = [] { return Trace(3); }();
        Trace named = [] { Trace t(4); t.n++; return t; }();
        Trace copied = [&]() -> Trace { return outer; }();
        std::printf("= %d ", extended.n + named.n + copied.n);
    }
    std::puts("");
    {
        Holder holder(6);
        auto kept = keep(8);
        auto *heap = new auto(kept);
        std::printf("= %d ", (*heap)());
        delete heap;
    }
    std::puts("");
    [&] {
        for (int i = 0;; i++) {
            Trace loop(20 + i);
            if (i == 1) goto done;
        }
    done:
        Trace last(30);
    }();
    std::puts("");
}
