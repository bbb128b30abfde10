// Only constexpr functions may be called.
int three() { return 3; }
static_assert(three() == 3); // error: call of 'int three()', which is not constexpr

int main() {}
