// T() needs an accessible destructor, also where it is not evaluated.
#include <cstdio>
#include <type_traits>
#include <utility>
class S {
    ~S() {}

public:
    S() {}
};
template <class T, class = void> struct can : std::false_type {};
template <class T> struct can<T, std::void_t<decltype(T())>> : std::true_type {};
template <class T>
concept makes = requires { T(); };
int main() { printf("%d %d\n", can<S>::value, makes<S>); }
