// Checks that constant initialization precedes dynamic, which runs in order of definition and unwinds in reverse.
#include <cstdio>

struct Noisy {
    const char *name;
    Noisy(const char *n) : name(n) { std::printf("make %s\n", name); }
    ~Noisy() { std::printf("drop %s\n", name); }
};

struct Literal { int n; constexpr Literal(int v) : n(v * 2) {} };
struct Base { long pad = 1; };
struct Second { int s = 2; };
struct Both : Base, Second {};

extern int constant;
extern Literal literal;
extern int *address;
extern int &reference;
static int peek() { return constant + literal.n + *address + reference; }
int early = peek();
int constant = 6 * 7;
Literal literal(50);
int table[] = {1000, 2000};
int *address = table + 1;
int &reference = table[0];

struct Holder { static Noisy member; static inline Noisy inlined{"inline member"}; };
Noisy first("first");
namespace space { Noisy array[2] = {"element 0", "element 1"}; }
Noisy Holder::member("member");
const Noisy &extended = Noisy("extended");
int length = std::printf("%s\n", Noisy("temporary").name);

Both both;
Second *adjusted = &both;
const int computed = length * 2;
struct Mixed { int fixed, dynamic; } mixed = {1, computed};

int main() {
    std::printf("main %d %d %d\n", early, adjusted->s, mixed.fixed + mixed.dynamic);
    Noisy local("local");
    return 0;
}

Noisy after_main("after main");
