// Checks that a base under construction or destruction has its own functions but the complete object's offsets.
#include <cstdio>

struct Top {
    int i = 100;
    virtual void report() const { std::printf("  Top %d\n", i); }
    Top() { probe("Top()"); }
    virtual ~Top() { probe("~Top()"); }
    void probe(const char *when) const { std::printf("%s", when); report(); }
};

struct Left : virtual Top {
    long l = 1;
    Left() { i++; probe("Left()"); }
    ~Left() { probe("~Left()"); }
    void report() const override { std::printf("  Left %d %ld\n", i, l); }
};

struct Right : virtual Top {
    long r[3] = {2, 3, 4};
    int seen = (probe("Right's member"), i);
    Right() { i++; probe("Right()"); }
    ~Right() { probe("~Right()"); }
    void report() const override { std::printf("  Right %d %ld\n", i, r[2]); }
};

struct Bottom : Left, Right {
    long b = 5;
    Bottom() { static_cast<Left *>(this)->report(); probe("Bottom()"); }
    ~Bottom() { probe("~Bottom()"); }
    void report() const override { std::printf("  Bottom %d %ld %ld %ld %d\n", i, l, r[0], b, seen); }
};

struct Front { long f[4] = {}; virtual ~Front() {} };
struct Cellar : Front, Bottom { long c = 6; Cellar() { probe("Cellar()"); } };
struct Deeper : virtual Right, virtual Left {
    void report() const override { std::printf("  Deeper %d\n", i); }
};

int main() {
    { Left alone; }
    { Bottom b; }
    { Cellar c; }
    Top *d = new Deeper;
    d->probe("complete");
    delete d;
}
