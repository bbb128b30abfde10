// Checks that a deduction guide that loses instantiates no class.
#include <cstdio>
#include <type_traits>
template <class T> struct Handle {
    static_assert(!std::is_pointer<T>::value, "deduction must not instantiate a losing candidate's class");
    explicit Handle(T *item) {}
    explicit Handle(T &item) {}
    T *item() const;
};
int main() {
    short s = 0, *p = &s;
    Handle h{p};
    std::printf("%zu\n", sizeof *h.item());
}
