// Checks that type_info::name() spells types as g++ does, with substitutions, templates and local classes.
#include <cstdio>
#include <typeinfo>

#define SHOW(...) std::printf("%s\n", typeid(__VA_ARGS__).name())

struct A { struct In { enum E { e }; }; int f(int) const &; void local(A *, const A &) const; A(); };
namespace n { struct B {}; namespace m { template <class T> struct Box { struct Lid {}; }; } }
namespace { struct Hidden {}; }
template <class... T> struct List {};
template <int N, bool B, char C> struct Values {};
template <template <class> class T> struct Holder {};
enum class Colour : short { red, green };
template <Colour C> struct Tinted {};
template <int *P> struct At {};
typedef struct { int x; } Unnamed;
int global;

void A::local(A *, const A &) const { struct S {}; SHOW(S); }
A::A() { struct S {}; SHOW(S); }
static void internal(int, n::B) { struct S { struct T {}; }; SHOW(S::T); SHOW(List<S, S *>); }

int main() {
    SHOW(unsigned long long); SHOW(long double); SHOW(wchar_t); SHOW(char16_t); SHOW(decltype(nullptr)); SHOW(void);
    SHOW(const int); SHOW(const volatile char *const *); SHOW(int[2][3]); SHOW(const int (*)[4]); SHOW(int &);
    SHOW(void (*)(A, A *, const A *, A *, ...)); SHOW(int (*)() noexcept); SHOW(A &&(A &, const A &));
    SHOW(int A::*); SHOW(&A::f); SHOW(void (*)(int (A::*)(int), int (A::*)(int), int (*)(int), A));
    SHOW(A::In::E); SHOW(n::B); SHOW(Hidden); SHOW(Unnamed); SHOW(std::type_info);
    SHOW(n::m::Box<n::B>); SHOW(n::m::Box<n::m::Box<int>>::Lid); SHOW(List<>); SHOW(List<A, A::In, List<A>>);
    SHOW(Values<-3, true, 'x'>); SHOW(Holder<n::m::Box>); SHOW(Tinted<Colour::green>); SHOW(At<&global>);
    { struct S {}; SHOW(S); }
    { struct S {}; SHOW(S); }
    auto first = [] {};
    auto second = [](int, A *) {};
    SHOW(first); SHOW(second);
    A a;
    a.local(&a, a);
    internal(0, {});
}
