// Checks sizes and offsets with empty, nearly empty, over-aligned and tail-packed virtual bases.
#include <cstdio>

#pragma GCC diagnostic ignored "-Winaccessible-base"

struct Int { int i; };
struct Char { char c; };
struct Empty {};
struct Interface { virtual void f() {} };
struct alignas(32) Aligned { char a; };

struct L : virtual Int { int l; };
struct R : virtual Int { int r; };
struct Diamond : L, R { int d; };
struct Packs : virtual Char, virtual Int { char p; };
struct Hollow : virtual Empty {};
struct EmptyTwice : Empty { char e; };
struct Clashes : EmptyTwice, Hollow {};
struct Primary : virtual Interface { int p; };
struct Second : virtual Interface { int s; };
struct Steals : Primary, Second {};
struct Nearly : virtual Interface {};
struct Chooses : virtual Primary, virtual Nearly { char c; };
struct Stretches : virtual Aligned { char s; };
struct AfterStretch : Stretches, L { char t; };
struct Nested : virtual Diamond, virtual Packs { char n; };

#define AT(T, B) { T x{}; std::printf("%s: %zu/%zu, %s at %td\n", #T, sizeof x, alignof(T), #B, (char *)static_cast<B *>(&x) - (char *)&x); }

int main() {
    AT(L, Int)
    AT(Diamond, R)
    AT(Diamond, Int)
    AT(Packs, Char)
    AT(Packs, Int)
    AT(Hollow, Empty)
    AT(Clashes, EmptyTwice)
    AT(Primary, Interface)
    AT(Steals, Second)
    AT(Steals, Interface)
    AT(Chooses, Primary)
    AT(Chooses, Nearly)
    AT(Chooses, Interface)
    AT(Stretches, Aligned)
    AT(AfterStretch, L)
    AT(AfterStretch, Aligned)
    AT(Nested, Int)
    AT(Nested, Packs)
    AT(Nested, Char)
}
