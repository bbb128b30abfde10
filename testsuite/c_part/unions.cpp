// Checks named and anonymous unions, their initialization, member functions, and members with constructors.
#include <cstdio>
#include <new>

union Number {
    char small;
    double real;
    int whole[3];
};

static union { int file_int; char file_char; };

struct Text {
    const char *chars;
    Text(const char *c) : chars(c) { std::printf("Text %s\n", chars); }
    ~Text() { std::printf("~Text %s\n", chars); }
};

class Value {
    enum { number_kind, text_kind } kind;
    union { int number; Text text; };
public:
    Value(int n) : kind(number_kind), number(n) {}
    Value(const char *s) : kind(text_kind), text(s) {}
    ~Value() { if (kind == text_kind) text.~Text(); }
    void set(const char *s) {
        if (kind == text_kind) text.~Text();
        new (&text) Text(s);
        kind = text_kind;
    }
    void print() const { kind == text_kind ? std::puts(text.chars) : std::printf("%d\n", number); }
};

union Defaulted {
    char c;
    int n = 77;
    int doubled() const { return 2 * n; }
};

int main() {
    Number first = {'a'}, chosen = {.real = 2.5}, zero{};
    Number copy = chosen;
    std::printf("%c %g %d %zu %zu\n", first.small, copy.real, zero.small, sizeof(Number), alignof(Number));
    union { long wide; short narrow; };
    wide = 5;
    file_int = 6;
    std::printf("%ld %d %d\n", wide, file_int, static_cast<void *>(&wide) == &narrow);
    Value a = 3, b = "bee";
    a.print();
    a.set("ant");
    b.set("bat");
    b.print();
    Defaulted d;
    std::printf("%d %zu\n", d.doubled(), sizeof(Value));
}
