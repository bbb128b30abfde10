// Checks out-of-line definitions of templates nested in templates, partial specializations and namespaces.
#include <cstdio>

namespace lib {
template <class T> struct Outer {
    enum class Kind : T { first = sizeof(T), second };
    template <class U> struct Inner;
    template <class U> static U scale;
    static const T table[3];
    template <int N> static T times(T);
    operator T() const;
};
template <class T> struct Outer<T *> {
    Outer();
    template <class U> Outer(U);
    int depth;
};
}

template <class T> template <class U> struct lib::Outer<T>::Inner {
    T outer;
    U inner;
    template <class V> V mix(V) const;
    struct Deepest { static int size(); };
};
template <class T> template <class U> struct lib::Outer<T>::Inner<U *> { static const int special = 1; };
template <class A> template <class B> template <class C>
C lib::Outer<A>::Inner<B>::mix(C c) const { return c + outer + inner; }
template <class T> template <class U> int lib::Outer<T>::Inner<U>::Deepest::size() { return sizeof(Inner); }
template <class T> template <class U> U lib::Outer<T>::scale = U(sizeof(T)) / 8;
template <class T> const T lib::Outer<T>::table[3] = {1, times<2>(2), T(Kind::second)};
template <class T> template <int N> T lib::Outer<T>::times(T x) { return x * N; }
template <class T> lib::Outer<T>::operator T() const { return table[1]; }
template <class T> lib::Outer<T *>::Outer() : Outer('x') {}
template <class T> template <class U> lib::Outer<T *>::Outer(U) : depth(sizeof(T) * 10 + sizeof(U)) {}

int main() {
    using Short = lib::Outer<short>;
    Short::Inner<char> inner{1, 2};
    std::printf("%g %d %d\n", inner.mix(0.5), decltype(inner)::Deepest::size(), Short::Inner<int *>::special);
    std::printf("%g %d %d\n", Short::scale<double>, Short::table[2], Short() + 1);
    std::printf("%d %d\n", lib::Outer<int *>().depth, lib::Outer<char *>(1.0).depth);
}
