// The order in which static and thread_local objects are built and destroyed.
#include <cstdio>
#include <cstdlib>

struct Noisy {
    const char* name;
    Noisy(const char* name) : name(name) { printf("+%s\n", name); }
    ~Noisy() { printf("-%s\n", name); }
};
struct Constant {
    int n;
    constexpr Constant(int n) : n(n) {}
    ~Constant() { printf("-constant %d\n", n); }
};

Noisy first("first");
const Noisy& bound = Noisy("bound");
Constant constant(3);
const int& number = 7;
thread_local Noisy per_thread("thread");
Noisy pair[2] = {"left", "right"};

Noisy& lazy() {
    static Noisy instance("lazy");
    return instance;
}

struct Base {};
struct Counted : virtual Base {
    Counted() {
        static int count = number;
        printf("count %d\n", ++count);
    }
};
struct Derived : Counted {};

int main() {
    puts("main");
    atexit([] { puts("atexit"); });
    puts(per_thread.name);
    lazy();
    lazy();
    Counted complete;
    Derived as_base;
    static int calls = 0;
    auto bump = [] { return ++calls; };
    bump();
    printf("%d %s\n", bump(), bound.name);
}
