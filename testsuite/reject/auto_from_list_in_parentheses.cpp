// Checks [dcl.type.auto.deduct]/2.
// flags: -pedantic-errors
// g++: it accepts this.
#include <initializer_list>
auto list({1, 2}); // error: needs '='
int main() {}
