// Checks points of declaration and shadowing, where a flat C name would find the wrong entity.
#include <cstdio>

int count = 100;
const int size = 3;
typedef int Length;
static int helper() { return 1; }
namespace config { int depth = 9; }

struct Counter {
    int count = 10;
    int helper() { return 2; }
    int all(int count) { return count + this->count + Counter::count + ::count; }
    int helpers() { return helper() * 10 + ::helper(); }
    int early() { return Late(late).n; }
    struct Late { int n; Late(int v) : n(v) {} };
    static const int late = 6;
};

static int uses_global(int count) { return count + ::count; }
static int with_default(int n = count) { return n; }

int main() {
    int count = ::count + 1;
    {
        int size[size] = {1, 2, 3};
        enum { helper = ::size + 1 };
        std::printf("%zu %d %d\n", sizeof size, helper, ::helper());
    }
    {
        Length Length = 4;
        ::Length other = Length * 2;
        std::printf("%d\n", other);
    }
    {
        extern int count;
        std::printf("%d\n", count);
    }
    std::printf("%d %d %d\n", count, uses_global(5), with_default());
    Counter Counter;
    struct Counter another;
    std::printf("%d %d %d\n", Counter.all(1), another.helpers(), Counter.early() + Counter::late);
    int depth = config::depth + 1;
    int config = 2;
    std::printf("%d %d\n", depth, config::depth * config);
    for (int count = 0; count < 2; count++) {
        static int depth = 50;
        std::printf("%d %d\n", count, depth++);
    }
    void *self = &self;
    std::printf("%d\n", self == &self);
}
