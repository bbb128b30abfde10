// Checks that <cmath> brings in more only under the standards where that of g++ does.
// flags: -std=c++14
#include <cmath>
#include <cstdio>
using namespace std;

struct pair {
    int left, right;
};
int ranges = 2;
double exchange = 1.5;

int main() {
    pair sides = {3, 4};
    printf("%g\n", hypot(sides.left, sides.right) * ranges * exchange);
}
