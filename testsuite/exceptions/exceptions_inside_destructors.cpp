// Checks destructors that call, throw and catch while another exception unwinds, and uncaught_exceptions.
#include <cstdio>
#include <exception>

static int checked(int n) { if (n < 0) throw n; return n; }

struct Transaction {
    const char *name;
    int before = std::uncaught_exceptions();
    ~Transaction() { std::printf("%s %s at %d\n", name, std::uncaught_exceptions() > before ? "rolls back" : "commits", std::uncaught_exceptions()); }
};

struct Cleanup {
    ~Cleanup() {
        Transaction calm{"calm"};
        std::printf("a call that could throw gives %d\n", checked(3));
        try {
            Transaction failing{"inner"};
            checked(-2);
            std::puts("not reached");
        } catch (int n) {
            std::printf("inner caught %d at %d\n", n, std::uncaught_exceptions());
        }
        std::printf("and carries on with %d\n", checked(4));
    }
};

struct Loud { ~Loud() noexcept(false) { checked(-5); } };
struct Holder { Transaction first{"first member"}; Loud loud; Transaction last{"last member"}; };

int main() {
    try {
        Transaction outer{"outer"};
        Cleanup cleanup;
        throw "original";
    } catch (const char *text) {
        std::printf("%s at %d\n", text, std::uncaught_exceptions());
    }
    try {
        Transaction local{"local"};
        Holder holder;
    } catch (int n) {
        std::printf("from a member's destructor %d\n", n);
    }
    try {
        try { throw 1; } catch (...) { Transaction t{"in handler"}; throw; }
    } catch (...) {
        std::printf("%d\n", std::uncaught_exceptions());
    }
}
