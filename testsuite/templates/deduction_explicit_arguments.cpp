// Explicit template arguments, and the steps of substitution. An overload with "..." says that deduction failed.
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
template <class A, class B> struct Two {};

// [temp.arg.explicit]/1, 4 and 6: trailing arguments are deduced, defaulted or, for a pack, empty.
template <class R, class A, class B = long, class... More> void lead(A) { deduced<R, A, B, More...>(); }
template <class = void> void lead(...) { no(); }
template <class A> void one(A) { deduced<A>(); }
template <class, class> void one(...) { no(); }
// [temp.arg.explicit]/3 and 4: a template-id that names one specialization is an argument like any other.
template <class R, class... More> R make() { return R(); }
// [temp.arg.explicit]/5
void plain(int) { std::printf(" plain"); }
template <class T> void plain(T) { deduced<T>(); }
// [temp.arg.explicit]/7: what is given takes no part in deduction, so its argument converts.
template <class A, class B> void convert(A *, B) { deduced<A, B>(); }
template <class... Ts> void bound(int (*)[sizeof...(Ts) + 1]) { deduced<Ts...>(); }
template <class... Ts> void bound(...) { no(); }
// [temp.arg.explicit]/9: deduction extends a pack.
template <class... Ts> void grow(Ts...) { deduced<Ts...>(); }
template <class... Ts> void inside(List<Ts...>) { deduced<Ts...>(); }
template <class... Ts> void inside(...) { no(); }
template <class... As, class... Bs> void zip(Two<As, Bs>...) { deduced<As...>(); deduced<Bs...>(); }
template <class... Ts> void forward(Ts &&...) { deduced<Ts...>(); }

// [temp.deduct.general]/2: arguments of the wrong kind or value rule a template out.
template <class T> void kind() { deduced<T>(); }
template <unsigned char N> void kind() { std::printf(" byte"); }
template <template <class...> class> void kind() { std::printf(" template"); }
template <long N, class = void> void narrow(long) { std::printf(" long"); }
template <signed char N> void narrow(int) { std::printf(" char"); }
// [temp.deduct.general]/3 and 4: parameters are adjusted after substitution; the specializations stay distinct.
template <class T> int adjusted(T value) {
    static int calls;
    deduced<decltype(value)>();
    return ++calls;
}
// [temp.deduct.general]/5: defaults see the arguments before them, and the parameters' own types are substituted.
template <class T, class U = T *> void pointer(T &&, U = U()) { deduced<T, U>(); }
void pointer(...) { no(); }
struct Has { static constexpr const char *name = "Has"; using type = int; static constexpr int value = 1; template <class> struct Inner; };
template <class T, typename T::type...> void emptyValues(T) { deduced<T>(); }
void emptyValues(...) { no(); }
// [temp.deduct.general]/5: constraints, then conversions to plain parameters, then the function's type.
template <class T> struct Fatal { using type = typename T::missing; };
template <class T> concept Typed = requires { typename T::type; };
struct Trap {
    template <class T, class = typename Fatal<T>::type> operator T *();
};
template <Typed T> typename Fatal<T>::type staged(char *, T);
void staged(...) { no(); }
template <class T> typename Fatal<T>::type guarded(T value) requires Typed<T> && (sizeof(value) > 1);
template <class T> auto guarded(T *value) -> decltype(void(*value)) requires(sizeof(*value) > 1) { deduced<T>(); }
template <class = void> void guarded(...) { no(); }
struct Built {
    template <class T, class = void> Built(T, char *, typename Fatal<T>::type * = nullptr);
    Built(long, long) { no(); }
};
// [temp.deduct.general]/6 and 7: substitution stops at the first failure, and leaves noexcept alone.
template <class T> typename T::type ordered(typename Fatal<T>::type);
template <class T> void ordered(...) { no(); }
template <class T> auto trailing(typename T::type) -> typename Fatal<T>::type;
template <class T> void trailing(...) { no(); }
template <class T> void lazy(T, long) noexcept(T::missing);
template <class T> void lazy(T, int) { deduced<T>(); }
// [temp.deduct.general]/8 and 10: access and invalid expressions.
class Hidden { using type = int; };
template <class T> auto sum(T a) -> decltype(void(a + a)) { deduced<T>(); }
void sum(...) { no(); }
// [temp.deduct.general]/9: a lambda's body is no part of the substitution, which this one never reaches.
template <class T> auto lambda(typename T::type) -> decltype([] { T::missing; });
template <class T> void lambda(...) { no(); }
// [temp.deduct.general]/11
#define FORMS(name, ...) \
    template <class T, class = __VA_ARGS__> void name(int) { std::printf(" yes"); } \
    template <class T> void name(long) { no(); }
template <int> struct Value;
template <template <class> class> struct Takes;
template <class T, T> struct Constant;
FORMS(arrayOf, T[2])
FORMS(sized, int[sizeof(T) - 1])
FORMS(member, typename T::type)
FORMS(valueOf, Value<T::value>)
FORMS(templateOf, Takes<T::template Inner>)
FORMS(pointerTo, T *)
FORMS(referenceTo, T &)
FORMS(memberPointer, int T::*)
FORMS(constant, Constant<T, T{}>)
FORMS(converted, Constant<T, 1>)
FORMS(taking, void(T, int))
FORMS(returning, T())
struct Swapped { int type; using value = int; using Inner = int; };
class Opaque { int secret; };
template <class... As, class... Bs> auto lengths(List<As...>, List<Bs...>) -> decltype(void(List<Two<As, Bs>...>())) { std::printf(" yes"); }
void lengths(...) { no(); }

int main() {
    int three[3] = {}, i = 0;
    part("explicit/4");
    lead<char>(1); lead<char, long>(1); lead<char, int, int, char>(1); lead(1); one<int, int>(1); one(make<int>); one(&make<char, long>);
    part("explicit/5");
    plain(1); plain<>(1);
    part("explicit/7");
    convert<const int>(&i, 'a'); convert<char>(nullptr, 1); bound<char, long>(&three); bound<int>(0); bound<int>(&three);
    part("explicit/9");
    grow<long, char *>(1, nullptr, 'a'); grow<>(1); grow<long>({}, 1);
    inside<int>(List<int, char>()); inside<long>(List<int, char>()); inside<int, char>(List<int>());
    zip<int>(Two<int, char>(), Two<long, int>()); forward<const long &>(1, i);
    part("general/2");
    kind<int>(); kind<7>(); kind<List>();
    part("general/12");
    narrow<100>(0); narrow<200>(0);
    part("general/3");
    adjusted<int>(1); adjusted<int[3]>(three); adjusted<int()>(nullptr);
    std::printf(" %d", adjusted<const int>(1));
    part("general/5");
    pointer(1); pointer(i); pointer(i, 'a'); emptyValues(Has()); emptyValues(1);
    staged(1, Has()); staged(Trap(), 1); Built(1, 2);
    guarded(1); guarded(Has()); guarded<char>(1); guarded(&i); guarded("text");
    part("general/7");
    ordered<int>(0); trailing<int>(0); lazy(1, 1);
    part("general/8");
    member<Hidden>(0); sum(1); sum(Has()); lambda<int>(0);
    part("general/11");
    lengths(List<int>(), List<char>()); lengths(List<int>(), List<>());
    arrayOf<int>(0); arrayOf<void>(0); arrayOf<int &>(0); arrayOf<int()>(0); sized<long>(0); sized<char>(0);
    part("general/11, members");
    member<Has>(0); member<int>(0); member<Swapped>(0); valueOf<Has>(0); valueOf<Swapped>(0); templateOf<Has>(0); templateOf<Swapped>(0);
    part("general/11, compound types");
    pointerTo<int &>(0); referenceTo<void>(0); memberPointer<Has>(0); memberPointer<int>(0); constant<int>(0); constant<Opaque>(0);
    converted<long>(0); converted<int *>(0); taking<void>(0); returning<int>(0); returning<int[2]>(0); returning<int()>(0);
    std::printf("\n");
}
