// Checks throws from copies of arguments, members and results, and from a destructor after the result is built.
#include <cstdio>

static int copies_left;

struct Value {
    int id;
    Value(int i) : id(i) { std::printf("+%d ", id); }
    Value(const Value &o) : id(o.id + 10) {
        if (copies_left-- == 0) throw id;
        std::printf("copy%d ", id);
    }
    Value &operator=(const Value &o) {
        if (copies_left-- == 0) throw o.id;
        id = o.id + 20;
        return *this;
    }
    ~Value() { std::printf("-%d ", id); }
};

struct Triple { Value first, rest[2]; };
struct Bomb { ~Bomb() noexcept(false) { throw 99; } };

static void take(Value v) { throw v.id; }
static Value copy_out(const Value &v) { Value local(4); return v; }
static Value named(bool fail) { Value result(5); if (fail) throw 0; return result; }
static Value abandoned() { Bomb bomb; return Value(6); }

#define ATTEMPT(n, ...) copies_left = n; try { __VA_ARGS__; std::puts("fine"); } catch (int e) { std::printf("caught %d\n", e); }

int main() {
    Triple source{1, {2, 3}};
    std::puts("");
    ATTEMPT(0, take(source.first))
    ATTEMPT(1, take(source.first))
    ATTEMPT(0, Value v = copy_out(source.first))
    ATTEMPT(0, Value v = named(true))
    ATTEMPT(0, Value v = named(false); v.id++)
    ATTEMPT(0, Value v = abandoned())
    ATTEMPT(2, Triple copy = source)
    ATTEMPT(2, Triple target{7, {8, 9}}; target = source)
    ATTEMPT(0, throw source.first)
}
