// Builds, copies and deletes diamonds whose constructors and destructors make virtual calls.
#include <cstdio>

static unsigned total;

struct Top {
    unsigned id;
    explicit Top(unsigned n) : id(n) {}
    virtual ~Top() { total += id; }
    virtual unsigned weight() const { return id; }
    virtual Top* clone() const = 0;
    void report() const { total += weight(); }
};
struct Left : virtual Top {
    Left() : Top(1) { report(); }
    ~Left() { report(); }
    unsigned weight() const override { return id + 1; }
    Top* clone() const override { return new Left(*this); }
};
struct Right : virtual Top {
    Right() : Top(2) { report(); }
    Top* clone() const override { return new Right(*this); }
};
struct Bottom : Left, Right {
    explicit Bottom(unsigned n) : Top(n) {}
    Top* clone() const override { return new Bottom(*this); }
};

int main() {
    Top* ring[16];
    for (Top*& p : ring) p = new Right;
    for (unsigned i = 0; i < 6000000; i++) {
        Top* made = i % 3 ? new Bottom(i) : ring[(i + 5) % 16]->clone();
        delete ring[i % 16];
        ring[i % 16] = made;
    }
    for (Top* p : ring) delete p;
    std::printf("%u\n", total);
}
