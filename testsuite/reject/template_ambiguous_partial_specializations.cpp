// Checks that the best partial specialization is unique.
template <class A, class B> struct Pair {};
template <class A> struct Pair<A, int> {};
template <class B> struct Pair<int, B> {};
Pair<int, int> pair; // error: ambiguous
int main() {}
