// Checks covariant returns that adjust at several levels, by pointer and reference, and keep null null.
#include <cstdio>

struct Product { int id = 1; virtual ~Product() {} };
struct Ballast { long weight[2] = {}; virtual ~Ballast() {} };
struct Better : Ballast, Product { int grade = 2; };
struct Trim { long t = 0; virtual ~Trim() {} };
struct Best : Trim, Better { int polish = 3; };

struct Maker {
    virtual Product *make(bool really) { return really ? new Product : nullptr; }
    virtual const Product &sample() const = 0;
    virtual ~Maker() {}
};
struct BetterMaker : Maker {
    Better better;
    Better *make(bool really) override { return really ? new Better : nullptr; }
    const Better &sample() const override { return better; }
};
struct BestMaker : Ballast, BetterMaker {
    mutable Best best;
    BestMaker() { best.id = 10; best.grade = 20; }
    Best *make(bool really) override { return really ? new Best(best) : nullptr; }
    Best &sample() const override { return best; }
};

static void use(Maker &m) {
    Product *p = m.make(true);
    Product *(Maker::*make)(bool) = &Maker::make;
    std::printf("%d %d %d %d\n", p->id, m.sample().id, !m.make(false), !(m.*make)(false));
    delete p;
}

int main() {
    BetterMaker better;
    BestMaker best;
    use(better);
    use(best);
    BetterMaker &middle = best;
    Better *b = middle.make(true);
    std::printf("%d %d %d\n", b->grade, middle.sample().grade, best.sample().polish);
    std::printf("%d\n", middle.BetterMaker::sample().grade);
    delete b;
}
