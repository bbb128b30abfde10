// Checks that a template template parameter has its own default arguments.
#include <cstdio>
template <int N = 1> struct Width {
    static const int value = N;
};
template <template <int = 8> class W> int width() { return W<>::value; }
int main() { std::printf("%d\n", width<Width>()); }
