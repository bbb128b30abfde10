// Deduction from the arguments of a call. An overload with "..." says that deduction failed.
#include <initializer_list>
#include <cstdio>

// Prints a type in postfix form: "int const*" is a pointer to const int.
template <class T> struct Spell { static void put() { std::printf("%s", T::name); } };
template <> struct Spell<int> { static void put() { std::printf("int"); } };
template <> struct Spell<char> { static void put() { std::printf("char"); } };
template <> struct Spell<long> { static void put() { std::printf("long"); } };
template <class T> struct Spell<const T> { static void put() { Spell<T>::put(); std::printf(" const"); } };
template <class T> struct Spell<T *> { static void put() { Spell<T>::put(); std::printf("*"); } };
template <class T> struct Spell<T &> { static void put() { Spell<T>::put(); std::printf("&"); } };
template <class T, int N> struct Spell<T[N]> { static void put() { Spell<T>::put(); std::printf("[%d]", N); } };
template <class T> struct Spell<T()> { static void put() { Spell<T>::put(); std::printf("()"); } };
template <class... Ts> void deduced() {
    std::printf(" <");
    const char *gap = "";
    ((std::printf("%s", gap), gap = ", ", Spell<Ts>::put()), ...);
    std::printf(">");
    (void)gap;
}
void no() { std::printf(" no"); }
void part(const char *clause) { std::printf("\n%s:", clause); }
template <class T> struct Id { using type = T; };
template <class...> struct List {};
template <class T> struct Box {};

// [temp.deduct.call]/1: braced lists.
struct Any { Any(...) {} Any(std::initializer_list<long>) {} };
template <class T> void braces(std::initializer_list<T>) { deduced<T>(); }
void braces(Any) { no(); }
template <class T, int N> void array(const T (&)[N]) { deduced<T[N]>(); }
template <class T> void fixed(const T (&)[4]) { deduced<T>(); }
template <int M, int N> void grid(const long (&)[M][N]) { deduced<long[M][N]>(); }
template <class T> void later(T, T) { deduced<T>(); }
// [temp.deduct.call]/1: packs.
template <class H, class... Ts> void tail(H, Ts &...) { deduced<H, Ts...>(); }
template <class... Ts, class L> void last(Ts..., L) { deduced<Ts..., L>(); }
template <class... Ts> void last(...) { no(); }
template <class... Ts> void twice(List<Ts...>, Ts...) { deduced<Ts...>(); }
template <class... Ts> void twice(List<Ts...>, Any, Any, Any = 0) { no(); }
template <class... Ts> void given(List<Ts...>, typename Id<Ts>::type...) { deduced<Ts...>(); }
// [temp.deduct.call]/2 and 3
template <class T> void byValue(const T) { deduced<T>(); }
template <class T> void byRef(T &) { deduced<T>(); }
template <class T> void byConstRef(const T &) { deduced<T>(); }
template <class T> void forwarding(T &&) { deduced<T>(); }
template <class T> void constRValue(const T &&) { deduced<T>(); }
void constRValue(...) { no(); }
template <class T> struct Holder {
    template <class U> Holder(T &&, U &&) { deduced<T, U>(); }
};
template <class T> concept Holds = requires(T t) { Holder(t, t); };
int function() { return 0; }
int quiet() noexcept { return 0; }
// [temp.deduct.call]/4: the three ways in which the types may differ, and no other.
template <class T> void addConst(const T *) { deduced<T>(); }
void addConst(...) { no(); }
template <class T> void deep(const T *const *) { deduced<T>(); }
template <class T> void unsafe(const T **) { deduced<T>(); }
void unsafe(...) { no(); }
struct Thing { static constexpr const char *name = "Thing"; int field; int method() noexcept { return 0; } };
template <class T, class C> void field(const T C::*) { deduced<T, C>(); }
template <class R> void throwing(R (*)()) { deduced<R>(); }
template <class R, class C> void throwing(R (C::*)()) { deduced<R, C>(); }
template <class R> void nothrow(R (*)() noexcept) { deduced<R>(); }
void nothrow(...) { no(); }
template <class T> void base(const Box<T> &) { deduced<T>(); }
template <class T> void base(Box<T> *) { deduced<T *>(); }
void base(...) { no(); }
struct Child : Box<char> {};
struct Both : Box<char>, Box<int> {};
template <class... Ts> struct Chain {};
template <class T, class... Ts> struct Chain<T, Ts...> : Chain<Ts...> {};
struct Linked : Chain<int, char> {};
template <class... Ts> void nearest(const Chain<Ts...> &) { deduced<Ts...>(); }
template <class A, class B> struct Pair {
    Pair() = default;
    template <class C> Pair(Pair<A, C>) {}
};
struct Paired : Pair<int, int> {};
template <class T> void whole(Pair<T, typename Id<T>::type>) { deduced<T>(); }
void whole(...) { no(); }
// [temp.deduct.call]/5 and [temp.deduct.type]/4: a parameter that deduces nothing need not have the argument's form.
template <class T> void unlike(T, typename Id<T>::type *, Pair<int, typename Id<T>::type>) { deduced<T>(); }
// [temp.deduct.call]/6 to 9: overload sets.
int over(int) { return 0; }
int over(char) { return 0; }
long echo(long) { return 0; }
char echo(char) { return 0; }
long generic(long) { return 0; }
template <class T> T generic(T *) { return T(); }
template <class T> void unique(T (*)(T)) { deduced<T>(); }
void unique(...) { no(); }
template <class T> void helped(T (*)(T), T) { deduced<T>(); }
template <class T = char> void defaulted(T (*)(T)) { deduced<T>(); }

int main() {
    int i = 0, *p = &i, row[3] = {};
    const int fixedInt = 0;
    const Child constChild{};
    Child child;
    part("call/1, lists");
    braces({1, 2}); braces({1, 2L}); array({'a', 'b', 'c'}); fixed({1L}); grid({{1, 2, 3}, {4, 5, 6}}); later({1}, 2L);
    part("call/1, packs");
    tail(1); tail('a', i, fixedInt); last(1); last(1, 2); last<char, long>(1, 2, 3);
    twice(List<int, char>(), 1, 'a'); twice(List<int, char>(), {}, 'a'); twice(List<int, char>(), 1, 2);
    given(List<long, char>(), 1, 2);
    part("call/2");
    byValue(row); byValue(function); byValue(fixedInt); byValue("text");
    part("call/3");
    byRef(row); byRef(function); byRef(fixedInt); byConstRef(i); byConstRef(function); byConstRef(row);
    forwarding(i); forwarding(1); forwarding(fixedInt); forwarding(function); constRValue(1); constRValue(i);
    Holder(1, i);
    std::printf(" %d", Holds<int>);
    part("call/4, conversions");
    addConst(p); addConst(&function); deep(&p); unsafe(&p); field(&Thing::field);
    throwing(quiet); throwing(&Thing::method); nothrow(quiet); nothrow(function);
    part("call/4, bases");
    base(child); base(&child); base(&constChild); base(Both()); nearest(Linked());
    part("call/4, the deduced type");
    whole(Pair<int, int>()); whole(Paired()); whole(Box<int>());
    part("call/5");
    unlike(1L, nullptr, Pair<int, char>());
    part("call/6");
    unique(over); unique(&over); helped(echo, 'a'); helped(generic, 1L); defaulted(echo);
    std::printf("\n");
}
