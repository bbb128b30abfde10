// [expr.spaceship]/4
#include <compare>
auto f(unsigned a) { return a <=> -1; } // error: narrowing conversion from 'int' to 'unsigned int'
