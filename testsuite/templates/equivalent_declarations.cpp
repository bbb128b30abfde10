// Checks that declarations of a template are matched by what their names mean ([temp.over.link]).
#include <concepts>
#include <cstdio>
#include <type_traits>

template <int N> struct Int {
    static constexpr int value = N;
};

// Parameters may be renamed, and parentheses and aliases change nothing.
template <int A, int B> Int<A + B> add(Int<A>, Int<B>);
template <int N> using Same = Int<N>;
template <int X, int Y> Same<(X + Y)> add(Int<X>, Same<Y>) { return {}; }

template <class T, class U> auto sum(T a, U b) -> decltype(a + b);
template <class U, class T> auto sum(U b, T a) -> decltype(b + a) { return a + b; }

// The order of operands, and what an alias drops, make other templates.
template <class T, class U> auto first(T a, U b) -> decltype(a.in(b)) { return 1; }
template <class T, class U> auto first(T a, U b) -> decltype(b.in(a)) { return 2; }
template <class T, class = void> constexpr int hand = 0;
template <class T> constexpr int hand<T, std::void_t<typename T::left>> = 1;
template <class T> constexpr int hand<T, std::void_t<typename T::right>> = 2;
struct Left {
    using left = int;
    int in(int) const;
};
struct Right {
    using right = int;
};

template <class T> struct List {
    using size_type = unsigned;
    static const int fixed = 2;
    static constexpr int wide = sizeof(T);
    struct Node {
        using link = Node *;
    };
    template <class U> struct Rebind {};

    size_type size(int (&)[fixed]) const;
    Int<wide> width(typename Node::link);
    template <class U> Rebind<U> rebind(U);
    template <size_type N> int at() const;
    template <class... Us> auto count(Us... us) -> Int<sizeof...(us) + (sizeof(Us) + ... + 0)>;
    template <class U>
        requires std::integral<U> && requires(U u) { u + 1; }
    int pick(U);
    template <class U>
        requires std::floating_point<U>
    int pick(U);
    int kind() requires std::signed_integral<T>;
    int kind() requires(!std::signed_integral<T>);
    int generic(std::integral auto n);
};

template <class T> class Locked;
namespace keys {
template <class T> T &open(Locked<T> &locked) { return locked.inside; }
} // namespace keys
template <class T> class Locked {
    T inside = 6;
    friend T &keys::open<>(Locked<T> &);
};

using namespace std;
template <class E> unsigned List<E>::size(int (&)[2]) const { return 2; }
template <class E> Int<List<E>::wide> List<E>::width(typename Node::link) { return {}; }
template <class E> template <class V> typename List<E>::template Rebind<V> List<E>::rebind(V) { return {}; }
template <class E> template <typename List<E>::size_type M> int List<E>::at() const { return M; }
template <class E> template <class... Vs> auto List<E>::count(Vs... vs) -> Int<sizeof...(vs) + (sizeof(Vs) + ... + 0)> { return {}; }
template <class E>
template <class V>
    requires integral<V> && requires(V v) { v + 1; }
int List<E>::pick(V) { return 1; }
template <class E>
template <class V>
    requires floating_point<V>
int List<E>::pick(V) { return 2; }
template <class E> int List<E>::kind() requires(!signed_integral<E>) { return 2; }
template <class E> int List<E>::kind() requires signed_integral<E> { return 1; }
template <class E> int List<E>::generic(integral auto n) { return n; }

int main() {
    std::printf("%d %d\n", add(Int<1>(), Int<2>()).value, sum(1, 2));
    std::printf("%d %d %d %d\n", first(Left(), 1), first(1, Left()), hand<Left>, hand<Right>);

    Locked<int> locked;
    std::printf("%d\n", keys::open(locked));

    List<short> list;
    int pair[2];
    list.rebind(1);
    std::printf("%u %d %d %d\n", list.size(pair), list.width(nullptr).value, list.at<3>(), list.count('a', 'b').value);
    std::printf("%d %d %d %d %d\n", list.pick(1), list.pick(1.0), list.kind(), List<float>().kind(), list.generic(9));
}
