// Checks that the older spelling of the reflection operator is pointed out.
// flags: -std=c++26
// g++: it has no reflection
struct Point {};
constexpr auto r = ^Point; // error: ^^
