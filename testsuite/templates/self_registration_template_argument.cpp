// Checks that a static member that only a template argument names is initialized.
#include <cstdio>
template <bool *> struct Force {};
template <class T> struct Reg {
    static bool ok;
    Force<&ok> f;
};
template <class T> bool Reg<T>::ok = (puts("registered"), true);
struct Me : Reg<Me> {};
int main() { puts("main"); }
