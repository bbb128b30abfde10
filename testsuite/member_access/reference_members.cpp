// Checks that a reference member is always an lvalue of its own type, whatever the object's category and const.
#include <cstdio>

static const char *kind(int &) { return "int&"; }
static const char *kind(const int &) { return "const int&"; }
static const char *kind(int &&) { return "int&&"; }

static int global = 1;
static int triple(int n) { return 3 * n; }
static int table[3] = {7, 8, 9};

struct Refs {
    int &left;
    int &&right;
    const int &view;
    int (&function)(int);
    int (&array)[3];
    static int &shared;
};
int &Refs::shared = global;

static Refs make(int &n) { return {n, static_cast<int &&>(n), n, triple, table}; }

int main() {
    int n = 10;
    const Refs fixed = make(n);
    std::printf("%s, %s, %s, %s\n", kind(fixed.left), kind(fixed.right), kind(fixed.view), kind(fixed.shared));
    std::printf("%s, %s, %s\n", kind(make(n).left), kind(make(n).view), kind(make(n).array[0]));
    fixed.left++;
    fixed.right += 5;
    make(n).shared = 2;
    fixed.array[1] = fixed.function(n);
    std::printf("%d %d %d %d\n", n, fixed.view, global, table[1]);
    std::printf("%d %d\n", &fixed.left == &n, &fixed.shared == &global);
    std::printf("%zu %zu %zu\n", sizeof fixed, sizeof fixed.left, sizeof fixed.array);
    decltype(fixed.right) declared = 4;
    decltype((fixed.right)) expression = n;
    std::printf("%s, %s\n", kind(static_cast<decltype(declared)>(declared)), kind(static_cast<decltype(expression)>(expression)));
}
