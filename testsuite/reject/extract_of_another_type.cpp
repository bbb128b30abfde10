// flags: -std=c++26
// g++: it has no reflection
#include <meta>
constexpr long big = 1;
int n = extract<int>(^^big); // error: does not have the type
