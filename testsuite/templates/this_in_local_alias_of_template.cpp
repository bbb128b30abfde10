// Checks that a local alias in a member of a template can use this.
#include <cstdio>
template <class T> struct Box {
    T v = 5;
    int get() const {
        using V = decltype(this->v);
        V copy = v;
        return copy;
    }
};
int main() { printf("%d\n", Box<int>().get()); }
