// Checks that a constrained auto checks the deduced type.
#include <concepts>
std::integral auto n = 1.5; // error: the deduced type 'double' does not satisfy 'std::integral'
int main() {}
