// Checks which references extend a temporary: members, bases, casts, commas and array elements do; calls do not.
#include <cstdio>

struct Part {
    int n;
    Part(int v) : n(v) { std::printf("+%d ", n); }
    ~Part() { std::printf("-%d ", n); }
    const Part &self() const { return *this; }
};
struct Whole { Part a, b; };
struct Pad { long pad = 0; };
struct Derived : Pad, Part {
    Derived(int v) : Part(v) {}
    ~Derived() { std::printf("~Derived "); }
};
struct Shared : virtual Part { Shared(int v) : Part(v) {} };
struct Refers { const Part &first; Part &&second; };
using Two = Part[2];

static int look(const Part &p) { return p.n; }

int main() {
    {
        const int &member = Whole{1, 2}.b.n;
        std::printf("(%d) ", member);
    }
    std::puts("");
    {
        const Part &base = Derived(3);
        Part &&shared = Shared(4);
        std::printf("(%d %d) ", base.n, shared.n);
    }
    std::puts("");
    {
        const Part &cast = static_cast<const Part &>(Derived(5));
        const Part &comma = (Part(6), Part(7));
        std::printf("(%d %d) ", cast.n, comma.n);
    }
    std::puts("");
    {
        Refers refers{8, Part(look(9) + 1)};
        Two &&array = {11, 12};
        std::printf("(%d %d %d) ", refers.first.n, refers.second.n, array[1].n);
    }
    std::puts("");
    {
        int copied = Part(13).self().n;
        const Part &converted = 14;
        std::printf("(%d %d) ", copied, converted.n);
    }
    std::puts("");
}
