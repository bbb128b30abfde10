// Checks [temp.deduct.type]/20.
template <int N> struct A {};
template <long N> void f(A<N>) {}
void g() { f(A<1>()); } // error: no matching function
int main() {}
