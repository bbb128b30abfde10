// Each inclusion of <cassert> obeys NDEBUG as it is then, and a failed assertion aborts.
#include <cstdio>

bool noisy(bool result) {
    std::puts("evaluated");
    std::fflush(stdout);
    return result;
}

#define NDEBUG
#include <cassert>
void unchecked() { assert(noisy(false)); }

#undef NDEBUG
#include <cassert>
constexpr int half(int n) {
    assert(n % 2 == 0 && "n is even");
    return n / 2;
}
static_assert(half(4) == 2);

int main() {
    unchecked();
    assert(noisy(true));
    assert(noisy(false));
}
