// Checks matching and ordering of partial specializations over pointers, arrays, functions, members and templates.
#include <cstdio>

template <class T> struct Describe { static void print() { std::printf("thing"); } };
template <> struct Describe<int> { static void print() { std::printf("int"); } };
template <> struct Describe<void> { static void print() { std::printf("void"); } };

#define THEN(text, T) { static void print() { std::printf(text); Describe<T>::print(); } }
template <class T> struct Describe<const T> THEN("const ", T);
template <class T> struct Describe<T *> THEN("pointer to ", T);
template <class T> struct Describe<T **> THEN("double pointer to ", T);
template <class T> struct Describe<T &> THEN("lvalue ", T);
template <class T> struct Describe<T &&> THEN("rvalue ", T);
template <class T> struct Describe<T[]> THEN("unbounded ", T);
template <class T, class C> struct Describe<T C::*> THEN("member ", T);
template <class R, class C> struct Describe<R (C::*)() const &> THEN("const& method giving ", R);
template <template <class> class W, class T> struct Describe<W<T>> THEN("wrapped ", T);
template <class T, unsigned long N> struct Describe<T[N]> {
    static void print() { std::printf("%lu of ", N); Describe<T>::print(); }
};
template <class R, class... A> struct Describe<R(A...)> {
    static void print() { std::printf("function of %zu giving ", sizeof...(A)); Describe<R>::print(); }
};

template <class A, class B, int N = 0> struct Pick { static const int which = 0; };
template <class A> struct Pick<A, A> { static const int which = 1; };
template <class A, class B> struct Pick<A *, B> { static const int which = 2; };
template <class A> struct Pick<A *, A *> { static const int which = 3; };
template <class A, int N> struct Pick<A, char, N> { static const int which = 10 + N; };

struct S;
template <class> struct Box;
template <class T> void line() { Describe<T>::print(); std::puts(""); }

int main() {
    line<const int *const>();
    line<int ***>();
    line<int (&)[2][3]>();
    line<void (*[])(int, char)>();
    line<Box<Box<S *>> &&>();
    line<int S::*>();
    line<int (S::*)(int)>();
    line<int (S::*)() const &>();
    std::printf("%d %d %d ", Pick<int, long>::which, Pick<int, int>::which, Pick<int *, int>::which);
    std::printf("%d %d %d\n", Pick<int *, int *>::which, Pick<int, char, 5>::which, Pick<int, int, 1>::which);
}
