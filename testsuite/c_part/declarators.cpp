// Checks nested declarators: pointers to arrays, functions that return function pointers, references to both.
#include <cstdio>

static int add(int a, int b) { return a + b; }
static int multiply(int a, int b) { return a * b; }
static int grid[2][3] = {{1, 2, 3}, {4, 5, 6}};
static int (*table[2])(int, int) = {add, &multiply};

static int (*choose(char op))(int, int) { return op == '+' ? add : multiply; }
static int (*row(int i))[3] { return &grid[i]; }
static int (&last_row())[3] { return grid[1]; }
static int (*(*all())[2])(int, int) { return &table; }
static auto trailing(int i) -> auto (*)(int, int) -> int { return table[i]; }

typedef int Binary(int, int);
typedef int Row[3], *Pointer;
using Chooser = Binary *(char);
static Binary subtract;
static int subtract(int a, int b) { return a - b; }

static int fold(Binary f, const int values[], int n) {
    int total = values[0];
    for (int i = 1; i < n; i++) total = f(total, values[i]);
    return total;
}

static int corner(int m[][3]) { return m[1][2]; }

int main() {
    std::printf("%d %d\n", choose('+')(2, 3), (**choose('*'))(2, 3));
    std::printf("%d %d %zu\n", (*row(0))[2], last_row()[0], sizeof last_row());
    std::printf("%d %d\n", (*all())[1](4, 5), trailing(0)(4, 5));
    int value = 7, *pointer = &value, **twice = &pointer, &alias = value, array[2] = {8, 9};
    const Pointer fixed = array;
    *fixed += **twice + alias;
    int const *const volatile guarded = array;
    const Row constant = {3, 2, 1};
    Binary &by_reference = subtract;
    Chooser *chooser = choose;
    std::printf("%d %d %d\n", *guarded, fold(by_reference, constant, 3), fold(chooser('*'), grid[1], 3));
    long unsigned int long static typed = 3;
    std::printf("%d %llu\n", corner(grid), typed);
    std::printf("%zu %zu %zu\n", sizeof(int (*)[3]), sizeof(int *[3]), sizeof(int (*[2][2])(void)));
}
