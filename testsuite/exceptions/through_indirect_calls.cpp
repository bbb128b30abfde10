// Checks throws through virtual thunks, member pointers, function pointers, default arguments and mutual recursion.
#include <cstdio>

struct Guard { const char *name; ~Guard() { std::printf("~%s ", name); } };

struct Result { int n = 0; virtual ~Result() {} };
struct Padding { long pad = 0; virtual ~Padding() {} };
struct Detailed : Padding, virtual Result {};

struct Service {
    virtual int run() { return 0; }
    virtual Result &result() = 0;
    virtual ~Service() {}
};
struct Failing : Padding, virtual Service {
    int run() override { Guard g{"run"}; throw 1; }
    Detailed &result() override { throw 2; }
};

static int fail() { throw 3; }
static int calm() { return 0; }
static int (*table[])() = {calm, fail};
static int defaulted(int n = fail()) noexcept { return n; }
struct Member { Guard guard{"member"}; int n = fail(); };

static bool odd(int n);
static bool even(int n) { return n == 0 || odd(n - 1); }
static bool odd(int n) { if (n == 0) throw 4; return even(n - 1); }

struct Cursor {
    int n;
    int operator*() const { return n; }
    void operator++() { if (++n == 2) throw 5; }
    bool operator!=(Cursor) const { return true; }
};
struct Range { Guard guard{"range"}; Cursor begin() { return {0}; } Cursor end() { return {0}; } };

#define ATTEMPT(...) try { Guard g{"try"}; __VA_ARGS__; std::printf("fine "); } catch (int e) { std::printf("caught %d", e); } std::puts("");

int main() {
    Failing failing;
    Service &service = failing;
    int (Service::*run)() = &Service::run;
    ATTEMPT(service.run())
    ATTEMPT(service.result().n++)
    ATTEMPT((service.*run)())
    ATTEMPT(for (auto f : table) f())
    ATTEMPT(defaulted())
    ATTEMPT(Member m)
    ATTEMPT(even(4))
    ATTEMPT(even(5))
    ATTEMPT(for (int n : Range()) std::printf("%d ", n))
}
