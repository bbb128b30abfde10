// Checks that implicit copies take anonymous unions as a whole, and that pointers to a union's members are equal.
#include <cstdio>

struct Loud {
    Loud() = default;
    Loud(const Loud &) { std::puts("copied"); }
    Loud &operator=(const Loud &) { std::puts("assigned"); return *this; }
};

struct Value {
    Loud loud;
    union {
        int whole;
        int other;
        struct { short low, high; };
    };
    int after;
};

int main() {
    Value a;
    a.low = 1, a.high = 2, a.after = 3;
    Value b = a;
    b.after = 4;
    std::printf("%d %d %d\n", b.low, b.high, b.after);
    b.whole = 77;
    a = b;
    int Value::*p = &Value::whole, Value::*q = &Value::other;
    std::printf("%d %d %d\n", a.*p, a.after, p == q);
}
