// Partial ordering of partial specializations ([temp.spec.partial.order]), and template template arguments.
#include <cstdio>

template <class... Ts> void show(const char *clause) {
    std::printf("%s:", clause);
    (std::printf(" %d", Ts::n), ...);
    std::printf("\n");
}
template <int N> struct Is { static constexpr int n = N; };
template <class...> struct List {};
template <class T> struct Id { using type = T; };
template <class...> using Void = void;

// [temp.spec.partial.order]/1 and 2: types, values, the types of values, and constraints.
template <class A, class B> struct Types : Is<0> {};
template <class A, class B> struct Types<A *, B> : Is<1> {};
template <class A> struct Types<A *, A> : Is<2> {};
template <class A> struct Types<const A *, const A> : Is<3> {};
template <int M, int N, class T> struct Values : Is<0> {};
template <int M, int N> struct Values<M, N, char> : Is<1> {};
template <int N> struct Values<N, N, char> : Is<2> {};
template <int N> struct Values<N, N + 1, char> : Is<3> {};
template <auto V> struct Kind : Is<0> {};
template <auto *V> struct Kind<V> : Is<1> {};
template <auto **V> struct Kind<V> : Is<2> {};
template <char *V> struct Kind<V> : Is<3> {};
template <long V> struct Kind<V> : Is<4> {};
int number, *pointer;
char letter;
template <class T> concept Small = sizeof(T) <= 4;
template <class T> concept Tiny = Small<T> && sizeof(T) == 1;
template <class T> struct Size : Is<0> {};
template <Small T> struct Size<T> : Is<1> {};
template <Tiny T> struct Size<T> : Is<2> {};
template <class T> constexpr int variable = 0;
template <class T> constexpr int variable<T *> = 1;
template <class T> constexpr int variable<T **> = 2;
// With the deduced arguments in place, a non-deduced pattern has to agree.
template <class T, class U> struct Back : Is<0> {};
template <class T, class U> struct Back<List<T>, U> : Is<1> {};
template <class T> struct Back<List<T>, typename Id<T>::type> : Is<2> {};
template <class T> struct Back<List<T *>, typename Id<T *>::type> : Is<3> {};
template <class T, class = void> struct Detect : Is<0> {};
template <class T> struct Detect<T, Void<decltype(*T())>> : Is<1> {};
template <class T> struct Detect<T **, void> : Is<2> {};
// [temp.deduct.type]/9 and 10: a pack that the other list has no place for.
template <class...> struct Rank : Is<0> {};
template <class H, class... Ts> struct Rank<H, Ts...> : Is<1> {};
template <class H> struct Rank<H> : Is<2> {};
template <class H, class... Ts> struct Rank<H *, Ts...> : Is<3> {};
template <class R, class A, class... As> struct Rank<R(A, As...)> : Is<4> {};
template <class R, class A> struct Rank<R(A)> : Is<5> {};
template <class H, class... Ts> struct Rank<List<H, Ts...>> : Is<6> {};
template <class H> struct Rank<List<H>> : Is<7> {};
template <template <class...> class TT, class... Ts> struct Rank<TT<Ts...>> : Is<8> {};
// A template template parameter that needs a default argument is the worse match.
template <class T, class U = int> struct Two;
template <class T, class U = int> struct Other;
template <class T> struct Arity : Is<0> {};
template <template <class> class TT, class T> struct Arity<TT<T>> : Is<1> {};
template <template <class, class> class TT, class T, class U> struct Arity<TT<T, U>> : Is<2> {};
template <class T> struct Arity<Other<T>> : Is<3> {};

// [temp.arg.template]/1 and 2: the argument names the primary template or an alias, whose specializations all count.
template <template <class> class TT> struct Apply : TT<int *> {};
template <class T> struct Star : Is<0> {};
template <class T> struct Star<T *> : Is<1> {};
template <class T> using Alias = Types<T, int>;
// [temp.arg.template]/4 and 5: the parameter is at least as specialized as the argument.
template <template <class> class> struct OneType;
template <template <class...> class> struct AnyTypes;
template <template <class, class> class> struct TwoTypes;
template <template <int> class> struct OneInt;
template <template <int...> class> struct Ints;
template <template <auto> class> struct OneAuto;
template <template <class T, T> class> struct TypedValue;
template <class T, template <T> class> struct ValueOf;
template <template <template <class> class> class> struct Higher;
template <template <Small> class> struct OfSmall;
struct Unary { template <class> struct In; };
struct Defaulted { template <class, class = int> struct In; };
struct Variadic { template <class...> struct In; };
struct Binary { template <class, class> struct In; };
struct OfInt { template <int> struct In; };
struct OfLong { template <long> struct In; };
struct ThenInt { template <class, int = 0> struct In; };
struct OfPointer { template <int *> struct In; };
struct OfAuto { template <auto> struct In; };
struct IntAndLong { template <int, long> struct In; };
struct TwoInts { template <int, int> struct In; };
struct Dependent { template <class U, U> struct In; };
struct OfUnary { template <template <class> class> struct In; };
struct OfValueTemplate { template <template <int> class> struct In; };
struct NeedsSmall { template <Small> struct In; };
struct NeedsTiny { template <Tiny> struct In; };
#define TAKES(name, ...) template <class T> using name = Is<requires { typename __VA_ARGS__; }>
TAKES(AsOneType, OneType<T::template In>);
TAKES(AsAnyTypes, AnyTypes<T::template In>);
TAKES(AsTwoTypes, TwoTypes<T::template In>);
TAKES(AsOneInt, OneInt<T::template In>);
TAKES(AsInts, Ints<T::template In>);
TAKES(AsOneAuto, OneAuto<T::template In>);
TAKES(AsTypedValue, TypedValue<T::template In>);
TAKES(AsValueOfPointer, ValueOf<int *, T::template In>);
TAKES(AsHigher, Higher<T::template In>);
TAKES(AsOfSmall, OfSmall<T::template In>);

int main() {
    show<Types<int *, char>, Types<int *, int>, Types<const int *, const int>>("types");
    show<Values<1, 3, char>, Values<1, 1, char>, Values<1, 2, char>>("values");
    show<Kind<1>, Kind<&number>, Kind<&pointer>, Kind<&letter>, Kind<1L>>("types of values");
    show<Size<double>, Size<int>, Size<char>>("constraints");
    show<Is<variable<int *>>, Is<variable<int **>>>("variables");
    show<Back<List<int>, char>, Back<List<int>, int>, Back<List<int *>, int *>, Detect<int *>, Detect<int **>>("substituted back");
    show<Rank<int, int>, Rank<int>, Rank<int *, int>, Rank<int(int, int)>, Rank<int(int)>, Rank<List<int, int>>, Rank<List<int>>, Rank<List<>>>("packs");
    show<Arity<Two<char>>, Arity<Two<char, char>>, Arity<Other<char>>, Arity<Size<int>>>("default arguments");
    show<Apply<Star>, Apply<Alias>>("template/2");
    show<AsOneType<Unary>, AsOneType<Defaulted>, AsOneType<Variadic>, AsOneType<Binary>, AsOneType<OfInt>>("template/4, one type");
    show<AsAnyTypes<Unary>, AsAnyTypes<Binary>, AsAnyTypes<OfInt>, AsAnyTypes<ThenInt>, AsOneType<ThenInt>, AsTwoTypes<Unary>, AsTwoTypes<Variadic>>("template/4, other types");
    show<AsOneInt<OfInt>, AsOneInt<OfLong>, AsOneInt<OfAuto>, AsOneInt<OfPointer>, AsOneAuto<OfInt>, AsInts<TwoInts>, AsInts<IntAndLong>>("template/4, values");
    show<AsTypedValue<Dependent>, AsTypedValue<OfInt>, AsValueOfPointer<OfPointer>, AsValueOfPointer<OfInt>>("template/5, dependent values");
    show<AsHigher<OfUnary>, AsHigher<OfValueTemplate>>("template/5, templates");
    show<AsOfSmall<Unary>, AsOfSmall<NeedsSmall>, AsOfSmall<NeedsTiny>, AsOneType<NeedsTiny>>("template/4, constraints");
}
