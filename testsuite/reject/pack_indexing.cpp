// flags: -std=c++26
// g++: it has no reflection
#include <meta>
template <class... Ts> using First = Ts...[0]; // error: not supported: pack indexing
