// Checks an intrusive list whose links are a second base, and a proxy reference into a bit set.
#include <cstdio>

struct Link {
    Link *prev = this, *next = this;
    Link() = default;
    Link(const Link &) {}
    Link &operator=(const Link &) { return *this; }
    ~Link() { prev->next = next; next->prev = prev; }
    void append(Link &item) {
        item.prev = prev;
        item.next = this;
        prev = prev->next = &item;
    }
};

class Bits {
    unsigned word = 0;
public:
    class Reference {
        friend Bits;
        unsigned &word, mask;
        Reference(unsigned &w, int i) : word(w), mask(1u << i) {}
    public:
        Reference &operator=(bool on) { on ? word |= mask : word &= ~mask; return *this; }
        Reference &operator=(const Reference &o) { return *this = bool(o); }
        operator bool() const { return word & mask; }
    };
    Reference operator[](int i) { return {word, i}; }
    bool operator[](int i) const { return word >> i & 1; }
};

struct Job : Bits, Link { const char *name; Job(const char *n) : name(n) {} };

static void print(const Link &head) {
    for (const Link *l = head.next; l != &head; l = l->next) {
        const Job &job = static_cast<const Job &>(*l);
        std::printf("%s:%d%d%d ", job.name, job[0], job[1], job[2]);
    }
    std::puts("");
}

int main() {
    Link head;
    Job a("a"), b("b");
    head.append(a);
    a[0] = a[2] = true;
    {
        Job copy = a;
        copy.name = "copy";
        head.append(copy);
        head.append(b);
        b[1] = !copy[1];
        copy[0] = b[0];
        print(head);
    }
    b = a;
    print(head);
}
