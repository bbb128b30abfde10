// Checks that a list constructor is chosen even when it narrows.
#include <initializer_list>
struct V { V(int, double); V(std::initializer_list<int>); };
V v{1, 2.5}; // error: narrowing conversion from 'double' to 'int'
int main() {}
