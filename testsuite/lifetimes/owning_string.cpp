// Checks a resource-owning class with all five special members through swaps, growth and self-assignment.
#include <cstdio>
#include <cstring>

class String {
    char *chars;
    static char *duplicate(const char *a, const char *b = "") {
        allocations++;
        return std::strcat(std::strcpy(new char[std::strlen(a) + std::strlen(b) + 1], a), b);
    }
public:
    static inline int allocations = 0;
    String(const char *s = "") : chars(duplicate(s)) {}
    String(const String &a, const String &b) : chars(duplicate(a.chars, b.chars)) {}
    String(const String &o) : String(o.chars) {}
    String(String &&o) noexcept : chars(o.chars) { o.chars = nullptr; }
    String &operator=(String o) noexcept { swap(*this, o); return *this; }
    ~String() { delete[] chars; }
    friend void swap(String &a, String &b) noexcept { char *t = a.chars; a.chars = b.chars; b.chars = t; }
    friend String operator+(const String &a, const String &b) { return {a, b}; }
    String &operator+=(const String &o) { return *this = *this + o; }
    char &operator[](int i) { return chars[i]; }
    const char *c_str() const { return chars ? chars : "(moved)"; }
};

struct Person { String name; String nicknames[2]; };

static String repeat(const String &s, int n) { return n ? s + repeat(s, n - 1) : String(); }
static void report(const String &s) { std::printf("%s after %d\n", s.c_str(), String::allocations); }

int main() {
    String a = "left", b = a;
    b[0] = 'L';
    report(a + "-" + b);
    String &same = a;
    a = same;
    a += a;
    report(a);
    String c = static_cast<String &&>(a);
    report(a);
    a = b = c = "chain";
    report(repeat("ab", 3));
    Person p{"Ada", {"A", a}};
    Person q = p;
    q.nicknames[1] += "ed";
    p = static_cast<Person &&>(q);
    report(p.nicknames[1]);
    report(q.name);
}
