// Checks that "const T" matches neither a function type nor a reference.
#include <cstdio>
template <class T> struct Kind {
    static constexpr int n = 0;
};
template <class T> struct Kind<const T> {
    static constexpr int n = 1;
};
int main() { std::printf("%d %d %d\n", Kind<int()>::n, Kind<int &>::n, Kind<const int>::n); }
