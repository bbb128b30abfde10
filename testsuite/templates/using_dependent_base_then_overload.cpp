// Checks that a using-declaration for a dependent base can be overloaded.
#include <cstdio>
template <class T> struct Base {
    int get() const { return 1; }
    int get(int) const { return 2; }
    int n = 7;
    using type = T;
};
template <class T> struct Sub : Base<T> {
    using Base<T>::get;
    int get(int, int) const { return 3; }
};
int main() {
    Sub<int> s;
    printf("%d %d\n", s.get(), s.get(1, 2));
}
