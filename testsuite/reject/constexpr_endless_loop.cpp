// A loop stops at the operation limit.
constexpr int spin() { for (unsigned i = 0;; ++i) if (i == 1 && i == 2) return 0; } constexpr int n = spin(); // error: operations; -fconstexpr-ops-limit

int main() {}
