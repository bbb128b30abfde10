// Checks that '<' after a member of a dependent object is less-than.
#include <cstdio>
struct Reader {
    template <int N> int size(int) const { return N; }
};
struct Shelf {
    int size;
};
template <class T> bool odd(const T &t, int a, int b) { return t.size<a>(b); }
int main() { std::printf("%d %d\n", odd(Shelf{1}, 2, 0), Reader{}.size<3>(0)); }
