// A consteval function needs constant arguments.
consteval int square(int n) { return n * n; }
int f(int n) { return square(n); } // error: consteval function 'square' is not a constant expression

int main() {}
