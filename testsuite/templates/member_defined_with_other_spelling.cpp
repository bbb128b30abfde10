// Checks that a member template's definition is matched by meaning, not by spelling.
#include <cstdio>
#include <type_traits>
struct S {
    template <class T> std::enable_if_t<std::is_integral_v<T>, int> f(T);
};
using namespace std;
template <class T> enable_if_t<is_integral_v<T>, int> S::f(T) { return 1; }
int main() { std::printf("%d\n", S{}.f(1)); }
