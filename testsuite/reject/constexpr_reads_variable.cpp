// A variable that is not const has no constant value.
int size = 3;
constexpr int twice = 2 * size; // error: the value of 'size' is not usable in a constant expression

int main() {}
