// Checks that <array>, which brings in std::ranges, leaves a program the names of the function objects.
#include <array>
#include <cstdio>
using namespace std;

enum operation { plus, minus, less, greater };

int main() {
    array<operation, 2> steps = {minus, greater};
    printf("%d\n", steps[1] - steps[0] + plus + less);
}
