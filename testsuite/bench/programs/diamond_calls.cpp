// Virtual calls and field accesses through every base of a diamond.
#include <cstdio>

struct Top {
    unsigned value = 1;
    virtual ~Top() {}
    virtual unsigned step(unsigned n) { return value += n; }
};
struct Left : virtual Top {
    unsigned left = 2;
    unsigned step(unsigned n) override { return value += n ^ left; }
};
struct Right : virtual Top {
    unsigned right = 3;
    virtual unsigned turn(unsigned n) { return step(n) + right; }
};
struct Bottom : Left, Right {
    unsigned turn(unsigned n) override { return step(n + value) - right; }
};

int main(int argc, char**) {
    Top* tops[4];
    Right* rights[4];
    for (int i = 0; i < 4; i++) {
        rights[i] = (i + argc) % 2 ? new Bottom : new Right;
        tops[i] = (i + argc) % 3 ? static_cast<Top*>(new Left) : new Bottom;
    }
    unsigned sum = 0;
    for (unsigned i = 0; i < 20000000; i++) sum += tops[i % 4]->step(i) + rights[i % 4]->turn(i);
    for (int i = 0; i < 4; i++) {
        delete tops[i];
        delete rights[i];
    }
    std::printf("%u\n", sum);
}
