// Signed overflow is not constant.
constexpr int next(int n) { return n + 1; }
constexpr int n = next(2147483647); // error: 2147483647 + 1 overflows the type 'int'

int main() {}
