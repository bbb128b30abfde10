// [expr.spaceship]/4
#include <compare>
auto f(int a, unsigned b) { return a <=> b; } // error: narrowing conversion from 'int' to 'unsigned int'
