// Checks that a list of one is more specialized than a head with a tail.
#include <cstdio>
template <class...> struct List {};
template <class L> struct Rank;
template <class Only> struct Rank<List<Only>> {
    static constexpr int n = 1;
};
template <class First, class... Rest> struct Rank<List<First, Rest...>> {
    static constexpr int n = 2;
};
int main() { std::printf("%d %d\n", Rank<List<int>>::n, Rank<List<int, char>>::n); }
