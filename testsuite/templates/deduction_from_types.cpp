// Deduction from the parts of a type. An overload with "..." says that deduction failed.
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
template <int N> struct Int {};
template <long N> struct Long {};
template <auto V> struct Auto {};
template <class T, T V> struct Typed {};
template <class T, class U = long> struct Defaults {};
struct Thing { static constexpr const char *name = "Thing"; char field; long method(int) const & { return 0; } };
void number(long n) { std::printf(" %ld", n); }

// [temp.deduct.type]/1, 2 and 7: all pairs agree.
template <class T> void agree(T, Box<T>) { deduced<T>(); }
template <class T, class U> void agree(T (*)(U, T)) { deduced<T, U>(); }
template <int N> void agree(Int<N>, char (&)[N]) { number(N); }
void agree(...) { no(); }
int same(char, int) { return 0; }
int differ(char, long) { return 0; }
// [temp.deduct.type]/3, 8 and 11: the forms, and their composition.
template <class T> struct Form { static void put() { no(); } };
template <class T> struct Form<const T> { static void put() { deduced<T>(); } };
template <class T> struct Form<const T *> { static void put() { deduced<T>(); } };
template <class T> struct Form<T &&> { static void put() { deduced<T>(); } };
template <class T> struct Form<T (*)[]> { static void put() { deduced<T>(); } };
template <class T, class C> struct Form<T C::*> { static void put() { deduced<C>(); } };
template <class R, class C, class A> struct Form<R (C::*)(A) const &> { static void put() { deduced<R, C, A>(); } };
template <class T, int N> struct Form<Box<T> (*)(T (&)[N], ...)> { static void put() { deduced<T[N]>(); } };
// [temp.deduct.type]/4 to 6, 12, 18 and 19: non-deduced contexts take their arguments from elsewhere.
template <class T> void qualified(typename Id<T>::type) { deduced<T>(); }
void qualified(...) { no(); }
template <class T> void typeOf(decltype(T())) { deduced<T>(); }
void typeOf(...) { no(); }
template <class T> void compound(void (*)(typename Id<T>::type, Box<T>)) { deduced<T>(); }
void takes(char, Box<char>) {}
template <int N> void next(Int<N + 1>) { number(N); }
template <int N> void next(Int<N + 1>, Int<N>) { number(N); }
void next(...) { no(); }
// [temp.deduct.type]/9 and 24: template argument lists.
template <class H, class... Ts> void split(List<H, Ts *...>) { deduced<H>(); deduced<Ts...>(); }
void split(...) { no(); }
template <class H, class... Ts> void early(List<H, Ts..., int>) { deduced<H, Ts...>(); }
template <class H, class... Ts> void early(List<H, Ts..., int>, List<H, Ts...>) { deduced<H, Ts...>(); }
void early(...) { no(); }
// [temp.deduct.type]/10: parameter lists.
template <class... Ts> void params(int (*)(char, Ts...)) { deduced<Ts...>(); }
template <class T> void inner(void (*)(T &&)) { deduced<T>(); }
void inner(...) { no(); }
void lvalue(int &) {}
void rvalue(int &&) {}
// [temp.deduct.type]/13 to 16: the type of a value.
template <class T, T V> void valueType(Auto<V>) { deduced<T>(); }
template <class T, T *V> void pointee(Auto<V>) { deduced<T>(); }
template <class T, class C, T C::*V> void pointee(Auto<V>) { deduced<T, C>(); }
void pointee(...) { no(); }
template <class T, T N> void boundType(int (&)[N]) { number(sizeof(T) == sizeof(sizeof 0) && T(-1) > 0); }
template <class T, T N> void boundType(int (&)[N], T) { deduced<T>(); }
template <bool B> void throws(void (*)() noexcept(B)) { number(B); }
template <class T, T... Vs> void values(List<Auto<Vs>...>) { deduced<T>(); }
void values(...) { no(); }
void loud() {}
void quiet() noexcept {}
long global;
// [temp.deduct.type]/17
template <int N> void minor(int[9][N]) { number(N); }
template <int N> void major(int[N][3]) { number(N); }
void major(...) { no(); }
// [temp.deduct.type]/20: a value keeps its type, unless it is a bound.
template <long N> void exact(Int<N>) { number(N); }
template <long N> void exact(Auto<N>) { number(N); }
template <class T, T N, class U> void exact(Typed<T, N>, Typed<U, N>) { number(N); }
void exact(...) { no(); }
template <auto N> void any(Long<N>) { deduced<decltype(N)>(); }
template <long &R> struct Ref {};
template <decltype(auto) R> void any(Ref<R>) { deduced<decltype(R)>(); }
template <signed char N> void small(char (&)[N]) { number(N); }
void small(...) { no(); }
template <class T> void zero(Typed<T, 0>) { deduced<T>(); }
template <class T> void zero(List<T, Auto<0>>) { deduced<T>(); }
void zero(...) { no(); }
// [temp.deduct.type]/21
void pick(char, int) {}
void pick(long, long) {}
template <class T> void picked(void (*)(T, int)) { deduced<T>(); }
// [temp.deduct.type]/22
template <class T> void unwritten(T = 1) { deduced<T>(); }
void unwritten(...) { no(); }
// [temp.deduct.type]/23
template <template <class> class TT, class T> void unary(TT<T>) { deduced<T>(); }
void unary(...) { no(); }
template <template <class...> class TT> struct Of {};
template <template <class...> class TT, class... Ts> void named(Of<TT>, TT<Ts...>) { deduced<Ts...>(); }
void named(...) { no(); }

int main() {
    char two[2] = {}, many[200] = {};
    int four[4] = {}, table[2][3] = {};
    part("type/2");
    agree(1, Box<int>()); agree(1, Box<long>()); agree(same); agree(differ); agree(Int<2>(), two); agree(Int<3>(), two);
    part("type/8, qualifiers");
    Form<const int>::put(); Form<const int[2]>::put(); Form<int()>::put(); Form<const int &>::put();
    Form<const int *>::put(); Form<int *>::put(); Form<int (*)()>::put();
    part("type/8, others");
    Form<int &&>::put(); Form<int &>::put(); Form<int (*)[]>::put(); Form<int (*)[2]>::put(); Form<char Thing::*>::put();
    Form<decltype(&Thing::method)>::put(); Form<long (Thing::*)(int) const>::put();
    Form<Box<char> (*)(char (&)[5], ...)>::put(); Form<Box<char> (*)(char (&)[5])>::put();
    part("type/5");
    qualified(1); qualified<long>(1); typeOf(1); compound(takes); next(Int<2>()); next<1>(Int<2>()); next(Int<2>(), Int<1>()); next(Int<2>(), Int<2>());
    part("type/9");
    split(List<int>()); split(List<int, char *, long *>()); split(List<int, char *, long>()); split(List<>());
    early(List<char, int>()); early(List<char, long, int>(), List<char, long>()); early(List<char, int, int>(), List<char, long>());
    part("type/10");
    params(same); inner(rvalue); inner(lvalue);
    part("type/13");
    valueType(Auto<'a'>()); pointee(Auto<&global>()); pointee(Auto<&Thing::field>()); pointee(Auto<1>());
    values(List<Auto<1L>, Auto<2L>>()); values(List<Auto<1L>, Auto<2>>());
    part("type/14");
    boundType(four); boundType(four, 'a'); throws(loud); throws(quiet);
    part("type/17");
    minor(table); major(table); major<7>(table);
    part("type/20");
    exact(Int<1>()); exact<1>(Int<1>()); exact(Auto<2L>()); exact(Auto<2>());
    exact(Typed<int, 3>(), Typed<int, 3>()); exact(Typed<int, 3>(), Typed<char, 3>());
    any(Long<1>()); any(Ref<global>()); small(two); small(many);
    zero(Typed<long, 0>()); zero(Typed<long, 1>()); zero(List<int, Auto<0>>()); zero(List<int, Auto<0L>>());
    part("type/21");
    picked(pick); unwritten(); unwritten<long>();
    part("type/23");
    unary(Box<int>()); unary(Defaults<char>()); unary(Defaults<char, char>()); unary(Int<1>());
    named(Of<List>(), List<int, char>()); named(Of<List>(), Box<int>());
    std::printf("\n");
}
