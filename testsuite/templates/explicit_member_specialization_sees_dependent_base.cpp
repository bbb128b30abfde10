// Checks that an explicitly specialized member sees the bases of its class.
#include <cstdio>
template <class T> struct Table {
    static constexpr int step = sizeof(T);
    int extra = 1;
};
template <class T> struct Scale : Table<T> {
    static int unit();
    int more();
};
template <> int Scale<short>::unit() { return step; }
template <> int Scale<short>::more() { return extra; }
int main() { std::printf("%d %d\n", Scale<short>::unit(), Scale<short>().more()); }
