// Recursion stops at the depth limit.
constexpr int down(int n) { return down(n + 1); } constexpr int n = down(0); // error: nested calls; -fconstexpr-depth

int main() {}
