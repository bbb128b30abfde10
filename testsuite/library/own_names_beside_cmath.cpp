// Checks that <cmath> leaves a program the names that g++'s leaves it.
#include <cmath>
#include <cstdio>
using namespace std;

struct string {
    const char *text;
};
double exchange = 2;

int main() {
    string name = {"root"};
    printf("%s %g\n", name.text, sqrt(6.25) * exchange);
}
