// Checks that a qualified name of the current instantiation needs no typename.
#include <cstdio>
namespace box {
template <class T> struct Bag {
    struct cursor {
        int at = 3;
    };
    int first() {
        box::Bag<T>::cursor c;
        return c.at;
    }
};
} // namespace box
int main() { std::printf("%d\n", box::Bag<int>().first()); }
