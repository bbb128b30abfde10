// Checks that a user-written <=> declares no ==.
#include <compare>
struct S { int n; auto operator<=>(const S &o) const { return n <=> o.n; } };
bool same = S{1} == S{1}; // error: no match for 'operator=='
int main() {}
