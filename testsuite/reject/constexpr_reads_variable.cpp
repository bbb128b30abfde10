// A variable that is not const has no constant value.
int size = 3;
constexpr int twice = 2 * size; // error

int main() {}
