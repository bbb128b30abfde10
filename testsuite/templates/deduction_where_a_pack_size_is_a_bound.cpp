// Checks that a parameter from which nothing is deduced takes any argument that converts.
#include <cstdio>
template <class... Ts> int count(int (*)[sizeof...(Ts) + 1]) { return sizeof...(Ts); }
int main() {
    int three[3];
    std::printf("%d %d\n", count<char, long>(&three), count<int>(0));
}
