// Checks that a virtual base has no member pointer.
// flags: -std=c++26
// g++: it has no reflection
#include <meta>
struct Top {};
struct Left : virtual Top {};
constexpr auto base = std::meta::bases_of(^^Left, std::meta::access_context::current())[0];
auto pointer = &[:base:]; // error: its offset depends on the complete object
