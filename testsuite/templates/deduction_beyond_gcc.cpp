// g++: version 12 refuses each part or chooses otherwise. clang 22 agrees with all but [temp.deduct.call]/6.
#include <cstdio>

template <class T> struct Id { using type = T; };
template <class A, class B> struct Two {};
struct Has { using type = int; };

// [temp.deduct.general]/7: the declaration of a pack is substituted into, even if the pack is empty.
template <class T, template <typename T::type> class...> int emptyTemplates(T) { return 1; }
int emptyTemplates(...) { return 0; }
// [temp.deduct.call]/1 and 4: no conversion makes up for a deduced type that differs from the argument's.
template <class...> struct List {};
template <class... Ts> int twice(List<Ts...>, Ts...) { return 1; }
template <class T> concept Twice = requires(T t) { twice(List<int, char>(), {}, t); };
template <class A, class B> struct Pair {
    Pair() = default;
    template <class C> Pair(Pair<A, C>) {}
};
template <class T> int whole(Pair<T, typename Id<T>::type>) { return 1; }
int whole(...) { return 0; }
// [temp.deduct.conv]/3 and 5
long store[2] = {7};
template <class T> using Row = T[2];
template <class R> using Quiet = R() noexcept;
struct Constant { template <class T> operator const T &() { return store[0]; } };
struct Decays { template <class T> operator Row<T> &() { return store; } };
struct Callable { template <class R> operator Quiet<R> *() { return []() noexcept { return R(8); }; } };
// [temp.deduct.call]/6 and 10: a function whose constraints are not satisfied is no part of an overload set.
template <bool Wide> struct Choice {
    static long get() requires Wide { return 0; }
    static char get() requires(!Wide) { return 0; }
};
template <class R> int resultSize(R (*)()) { return sizeof(R) > 1; }
// [temp.deduct.type]/5: a pack before the end of a parameter list hides only itself.
template <class... Ts, class L> int lastSize(void (*)(Ts..., L)) { return sizeof(L); }
void takes(long, char) {}
// [temp.deduct.type]/10: in an ordering by the whole type, a pack without a counterpart is ignored.
template <class T> int trailing(T) { return 1; }
template <class T, class... Ts> int trailing(T *, Ts...) { return 2; }
// [temp.func.order]/5: the object takes part in the ordering of a member and a function outside the class.
struct Left {
    template <class T> int operator+(T &) { return 1; }
    template <class T> int operator*(T) { return 1; }
};
template <class L, class T> int operator+(L &, T &) { return 2; }
template <class L, class T> int operator*(L &&, T) { return 2; }
// [temp.deduct.type]/1: in an ordering too, the pattern must agree once the deduced arguments are in place.
template <class T, class U> int back(Two<T, U>) { return 1; }
template <class T> int back(Two<T, typename Id<T>::type>) { return 2; }
template <class T> int neither(Two<T, typename Id<T>::type>) { return 1; }
template <class T, class U> int neither(Two<T *, U>) { return 2; }
template <class T> concept Ordered = requires(T t) { neither(t); };
// [temp.deduct.partial]/11: a pack loses a tie only against a function that has no parameter in its place.
template <class T> int optional(T, T = T()) { return 1; }
template <class T, class... Ts> int optional(T, Ts...) { return 2; }
template <class T> concept Optional = requires(T t) { optional(t); };
// [temp.deduct.call]/4: a base that conflicts with an earlier argument is no candidate.
struct Both : List<int>, List<char> {};
template <class T> int fromBase(T, List<T>) { return sizeof(T); }
// [temp.arg.template]/5: the types of the non-type parameters are deduced from each other.
template <template <class T, T> class> struct TypedValue;
struct OfPointer { template <class U, U *> struct In; };
template <class T> concept Accepted = requires { typename TypedValue<T::template In>; };
// [temp.expl.spec]/7: the definition of a scoped enumeration is not instantiated with its class.
template <class T> struct Outer { enum class Scoped : int; };
template <class T> enum class Outer<T>::Scoped : int { value = 1 };
template <> enum class Outer<int>::Scoped : int { value = 2 };
// [temp.explicit]/5: an explicit instantiation after a specialization needs no definition.
template <class T> struct Never;
template <> struct Never<int>;
template struct Never<int>;

int main() {
    int i = 0;
    Left left;
    std::printf("general/7: %d %d\n", emptyTemplates(Has()), emptyTemplates(1));
    std::printf("call/4: %d %d %d\n", Twice<char>, Twice<int>, whole(Pair<int, char>()));
    long value = Constant(), *row = Decays();
    int (*function)() = Callable();
    std::printf("conv: %ld %ld %d\n", value, *row, function());
    std::printf("call/6: %d %d\n", resultSize(Choice<true>::get), resultSize(&Choice<false>::get));
    std::printf("type/5: %d\n", lastSize<long>(takes));
    std::printf("type/10: %d\n", static_cast<int (*)(int *)>(trailing)(&i));
    std::printf("order/5: %d %d\n", left + i, Left() * 1);
    std::printf("type/1: %d %d\n", back(Two<int, int>()), Ordered<Two<int *, int *>>);
    std::printf("partial/11: %d\n", Optional<int>);
    std::printf("call/4, bases: %d\n", fromBase('a', Both()));
    std::printf("template/5: %d\n", Accepted<OfPointer>);
    std::printf("spec/7: %d %d\n", int(Outer<char>::Scoped::value), int(Outer<int>::Scoped::value));
}
