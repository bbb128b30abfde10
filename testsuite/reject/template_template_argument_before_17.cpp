// Checks [temp.arg.template]/4: before C++17 a default argument does not hide a parameter.
// flags: -std=c++14
template <template <class> class> struct A {};
template <class, class = int> struct B {};
A<B> a; // error: do not match
int main() {}
