// Checks g++'s sizes for empty bases and [[no_unique_address]] members, and that storing one harms no neighbour.
#include <cstdio>

struct Empty {};
struct Other {};
struct Padded { int i = 1; char c = 2; };

template <class A, class B> struct Plain { A a; B b; };
template <class A, class B> struct Compressed { [[no_unique_address]] A a; [[no_unique_address]] B b; };
template <int I, class T> struct Leaf : T {};
template <class A, class B> struct Inherited : Leaf<0, A>, Leaf<1, B> {};
template <class... T> union Any { char first; };
template <class H, class... T> union Any<H, T...> { H head; Any<T...> tail; };
template <class T, int Bits> struct Field { T low : Bits; T high : sizeof(T) * 8 - Bits; };

template <class A, class B> void sizes() {
    std::printf("%zu %zu %zu\n", sizeof(Plain<A, B>), sizeof(Compressed<A, B>), sizeof(Inherited<A, B>));
}

struct Byte { char b = 3; };

int main() {
    sizes<Empty, Other>();
    sizes<Empty, Empty>();
    sizes<Empty, Padded>();
    sizes<Padded, Byte>();

    Compressed<Empty, int> shared{{}, 0x01020304};
    shared.a = Empty();
    Compressed<int, Empty> after{0x05060708, Empty()};
    std::printf("%x %x %d\n", shared.b, after.a, static_cast<void *>(&shared.a) == &shared.b);

    Compressed<Padded, Byte> tail;
    tail.b.b = 9;
    tail.a = Padded{4, 5};
    std::printf("%d %d %d\n", tail.a.i, tail.a.c, tail.b.b);

    Any<char, double, short> any;
    any.tail.head = 1.5;
    Field<unsigned short, 3> field{7, 8191};
    field.low++;
    std::printf("%g %zu %zu %d %d\n", any.tail.head, sizeof any, sizeof field, field.low, field.high);
}
