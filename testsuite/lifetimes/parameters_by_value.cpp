// Checks the copies and moves of by-value parameters, which the caller destroys at the end of the full-expression.
#include <cstdio>

struct Value {
    int n;
    Value(int v) : n(v) { std::printf("+%d ", n); }
    Value(const Value &o) : n(o.n + 10) { std::printf("copy%d ", n); }
    Value(Value &&o) : n(o.n + 100) { std::printf("move%d ", n); }
    ~Value() { std::printf("~%d ", n); }
};
struct Derived : Value { Derived() : Value(5) {} };

static int change(Value v) { return ++v.n; }
static Value pass(Value v) { return v; }
static int relay(Value v) { return change(v); }
static void ignore(Value) { std::printf("ignored "); }

struct Sink {
    Value kept;
    Sink(Value v) : kept(static_cast<Value &&>(v)) { std::printf("sink "); }
    virtual int take(Value v) { return v.n + kept.n; }
};

struct Plain { int cells[4]; };
static int overwrite(Plain copy, Plain &original) {
    original.cells[0] = 9;
    return copy.cells[0];
}

int main() {
    Value v(1);
    std::printf("(%d) ", change(v));
    std::printf("(%d) ", change(2));
    std::printf("(%d)\n", change(static_cast<Value &&>(v)));
    std::printf("(%d)\n", pass(pass(3)).n);
    std::printf("(%d)\n", relay(v));
    ignore(Derived());
    int (*pointer)(Value) = change;
    std::printf("(%d)\n", pointer(v));
    Sink sink(v);
    Sink &far = sink;
    std::printf("(%d)\n", far.take(6));
    Plain plain{{1}};
    std::printf("(%d)\n", overwrite(plain, plain));
}
