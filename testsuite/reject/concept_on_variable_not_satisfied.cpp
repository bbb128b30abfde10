// Checks that a constrained auto checks the deduced type.
#include <concepts>
std::integral auto n = 1.5; // error
int main() {}
