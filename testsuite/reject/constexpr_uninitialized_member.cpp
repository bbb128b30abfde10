// A constexpr object must be initialized fully.
struct S { int a, b; constexpr S() : a(1) {} };
constexpr S s; // error: the member 'b' of 's' is not initialized

int main() {}
