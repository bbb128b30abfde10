// Checks that a call fails when substitution removes every candidate.
#include <type_traits>
template <class T, class = std::enable_if_t<std::is_integral_v<T>>> void take(T) {}
int main() {
    take(1.5); // error: no matching function for call to 'take(double)'
}
