// Checks sizes and offsets where tail padding is reused, where it is not, and where empty bases collide.
#include <cstdio>

struct Pod { int i; char c; };
struct NotPod { int i; char c; NotPod() : i(1), c(2) {} };
class Private { int i = 0; public: char c = 0; int get() { return i; } };
struct AfterPod : Pod { char d; };
struct AfterNotPod : NotPod { char d; };
struct AfterPrivate : Private { char d; };
struct Third : AfterNotPod { char e; short f; };
struct AsMember { NotPod m; char d; };
struct Byte { char b; };
struct BaseInTail : NotPod, Byte { char d; };

struct Empty {};
struct AlsoEmpty : Empty {};
struct Collides : Empty { Empty first; int d; };
struct Beside : Empty, Byte { char d; };
struct Unique { [[no_unique_address]] Empty e; int d; };

struct Dynamic { virtual void f() {} char c; };
struct DynamicSecond : Pod, Dynamic { char d; };
struct AddsVptr : Byte { virtual void f() {} char d; };
struct Bits { int a : 3; Bits() : a(0) {} };
struct MoreBits : Bits { int b : 3; char d; };

#define SHOW(T) { T x{}; std::printf("%s %zu %zu %td\n", #T, sizeof(T), alignof(T), (char *)&x.d - (char *)&x); }

int main() {
    SHOW(AfterPod)
    SHOW(AfterNotPod)
    SHOW(AfterPrivate)
    SHOW(Third)
    SHOW(AsMember)
    SHOW(BaseInTail)
    SHOW(Collides)
    SHOW(Beside)
    SHOW(Unique)
    SHOW(DynamicSecond)
    SHOW(AddsVptr)
    SHOW(MoreBits)
    BaseInTail t;
    t.b = 'b';
    t.d = 'd';
    static_cast<NotPod &>(t) = NotPod();
    std::printf("%c %c %zu\n", t.b, t.d, sizeof(AlsoEmpty));
}
