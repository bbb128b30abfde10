// Checks that endless instantiation stops at a limit.
template <int N> struct Count { static const int value = Count<N + 1>::value; }; // error: -ftemplate-depth
int main() { return Count<0>::value; }
