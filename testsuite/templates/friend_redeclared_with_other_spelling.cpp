// Checks that a friend template is matched by meaning, not by spelling.
#include <cstdio>
#include <type_traits>
namespace n {
struct S;
template <class T, std::enable_if_t<std::is_integral_v<T>, int> = 0> int f(S &, T);
struct S {
private:
    int x = 4;
    template <class T, ::std::enable_if_t<::std::is_integral_v<T>, int>> friend int f(S &, T);
};
template <class T, std::enable_if_t<std::is_integral_v<T>, int>> int f(S &s, T) { return s.x; }
} // namespace n
int main() {
    n::S s;
    std::printf("%d\n", n::f(s, 1));
}
