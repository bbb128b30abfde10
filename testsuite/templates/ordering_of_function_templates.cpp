// Partial ordering of function templates. Each function returns its number, and 0 stands for an ambiguous call.
#include <cstdio>

#define CHOOSE(f, ...) \
    std::printf(" %d", [](auto &&...args) { \
        if constexpr (requires { f(static_cast<decltype(args)>(args)...); }) \
            return f(static_cast<decltype(args)>(args)...); \
        else \
            return 0; \
    }(__VA_ARGS__))
void part(const char *clause) { std::printf("\n%s:", clause); }
template <class T> struct Id { using type = T; };
template <class...> struct List {};
template <class A, class B> struct Two {};
template <int N> struct Int {};
template <auto V> struct Auto {};

// [temp.func.order]/2, 3 and 6, [temp.deduct.partial]/1, 2, 4 and 10
template <class T> int depth(T) { return 1; }
template <class T> int depth(T *) { return 2; }
template <class T> int depth(const T *) { return 3; }
template <class T, class U> int alike(T, U) { return 1; }
template <class T> int alike(T, T) { return 2; }
template <class T, class U> int crossed(T *, U) { return 1; }
template <class T, class U> int crossed(T, U *) { return 2; }
template <int M, int N> int values(Int<M>, Int<N>) { return 1; }
template <int N> int values(Int<N>, Int<N>) { return 2; }
template <auto V> int typed(Auto<V>) { return 1; }
template <int V> int typed(Auto<V>) { return 2; }
template <class T, int N> int rows(T (&)[N]) { return 1; }
template <class T> int rows(T (&)[2]) { return 2; }
template <class R, bool B> int quiet(R (*)() noexcept(B)) { return 1; }
template <class R> int quiet(R (*)() noexcept) { return 2; }
int never() noexcept { return 0; }
// [temp.func.order]/4
template <class T> int shape(T) { return 1; }
template <template <class, class> class TT, class A, class B> int shape(TT<A, B>) { return 2; }
template <class A> int shape(Two<A, A>) { return 3; }
// [temp.func.order]/5: a member against a function outside the class, and against a reversed operator.
struct Left {
    template <class T> int operator-(T) && { return 1; }
};
template <class T> int operator-(Left &&, T *) { return 2; }
template <class T> struct Wrap {};
template <class T, class U> bool operator==(Wrap<T>, U) { return false; }
template <class T, class U> bool operator==(Wrap<T *>, Wrap<U>) { return true; }
// [temp.func.order]/7, [temp.deduct.partial]/3: only the parameters that have arguments count.
template <class T> int unused(T) { return 1; }
template <class T> int unused(T *, long = 0) { return 2; }
template <class T> int unused(T **, ...) { return 3; }
template <class T> int tie(T, int = 0) { return 1; }
template <class T> int tie(T, T * = nullptr) { return 2; }
template <class T> int converts(T, long) { return 1; }
template <class T> int converts(T *, char) { return 2; }
// [temp.deduct.partial]/3: a conversion function by its result; an address by the whole type.
struct Source {
    int chosen;
    template <class T> operator T() { chosen = 1; return T(); }
    template <class T> operator T *() { chosen = 2; return nullptr; }
};
template <class R, class T> R whole(T) { return 1; }
template <class T> T whole(T) { return 2; }
template <class T> int byReference(T) { return 1; }
template <class T> int byReference(T &) { return 2; }
// [temp.deduct.partial]/5 to 7 and 9: references and qualifiers decide only between types that are otherwise alike.
template <class T> int qualified(T &) { return 1; }
template <class T> int qualified(const T &) { return 2; }
template <class T> int category(T &&) { return 1; }
template <class T> int category(T &) { return 2; }
template <class T> int unlike(const T &) { return 1; }
template <class T> int unlike(T *&&) { return 2; }
template <class T, class U> int against(T &, U) { return 1; }
template <class T, class U> int against(T &&, U *) { return 2; }
template <class... Ts> int packs(Ts &&...) { return 1; }
template <class... Ts> int packs(const Ts &...) { return 2; }
// [temp.deduct.partial]/8, 11 and 13, [temp.deduct.type]/9 and 10
template <class... Ts> int count(Ts...) { return 1; }
template <class T, class... Ts> int count(T, Ts...) { return 2; }
template <class T, class U> int count(T, U) { return 3; }
template <class T, class... Ts> int trailing(T, Ts...) { return 1; }
template <class T> int trailing(T) { return 2; }
template <class T, class... Ts> int trailing(T *, Ts...) { return 3; }
template <class... Ts> int lists(List<Ts...>) { return 1; }
template <class T, class... Ts> int lists(List<T, Ts...>) { return 2; }
template <class T, class... Ts> int lists(List<T, Ts *...>) { return 3; }
template <class T, class... Ts> int single(List<T, Ts...>) { return 1; }
template <class T> int single(List<T>) { return 2; }
template <class... Ts, class... Us> int paired(List<Ts...>, List<Us...>) { return 1; }
template <class... Ts> int paired(List<Ts...>, List<Ts...>) { return 2; }
// [temp.deduct.partial]/12: a parameter needs a value only if it is used, be that in a non-deduced context.
template <class R, class T> int absent(T) { return 1; }
template <class R> int absent(int) { return 2; }
template <class R, class T> int needed(T, typename Id<R>::type) { return 1; }
template <class R, class T> int needed(T *, typename Id<R>::type) { return 2; }
template <class T> int opaque(T, T) { return 1; }
template <class T> int opaque(T, typename Id<T>::type) { return 2; }
template <class T> int opaque(T *, typename Id<T>::type) { return 3; }
template <class T> int back(Two<T, typename Id<T>::type>) { return 1; }
template <class T> int back(Two<T *, typename Id<T *>::type>) { return 2; }
template <int N> int sums(Two<Int<N>, Int<N + 1>>) { return 1; }
template <class T = void> int sums(Two<Int<1>, Int<2>>) { return 2; }
// [temp.func.order]/8: constraints decide only between templates that are written alike.
template <class T> concept Small = sizeof(T) <= 4;
template <class T> concept Tiny = Small<T> && sizeof(T) == 1;
int constrained(auto) { return 1; }
template <Small T> int constrained(T) { return 2; }
template <class T> int constrained(T) requires Tiny<T> { return 3; }
template <class T> int otherTypes(T) { return 1; }
template <Small T> int otherTypes(const T &) { return 2; }
template <class T> int otherHeads(T) { return 1; }
template <Small T, class = void> int otherHeads(T) { return 2; }

int main() {
    int i = 0, *p = &i, two[2] = {}, three[3] = {};
    const int fixed = 0;
    part("order/6");
    CHOOSE(depth, 1); CHOOSE(depth, p); CHOOSE(depth, &fixed); CHOOSE(alike, 1, 1); CHOOSE(crossed, p, p); CHOOSE(byReference, i);
    part("order/3");
    CHOOSE(values, Int<1>(), Int<1>()); CHOOSE(typed, Auto<1>()); CHOOSE(typed, Auto<1L>()); CHOOSE(rows, two); CHOOSE(rows, three); CHOOSE(quiet, &never);
    part("order/4");
    CHOOSE(shape, Two<int, char>()); CHOOSE(shape, Two<int, int>());
    part("order/5");
    std::printf(" %d %d", Left() - p, Wrap<int>() == Wrap<int *>());
    part("order/7");
    CHOOSE(unused, p); CHOOSE(unused, &p); CHOOSE(tie, 1); CHOOSE(converts, p, 1);
    part("partial/3");
    Source source;
    p = source;
    std::printf(" %d %d", source.chosen, static_cast<int (*)(int)>(whole)(1));
    std::printf(" %d", static_cast<int (*)(int &)>(byReference)(i));
    part("partial/9");
    CHOOSE(qualified, fixed); CHOOSE(category, i); CHOOSE(unlike, &i); CHOOSE(against, i, p); CHOOSE(packs, fixed, fixed);
    part("partial/8");
    CHOOSE(count); CHOOSE(count, 1); CHOOSE(count, 1, 2); CHOOSE(count, 1, 2, 3);
    part("partial/11");
    CHOOSE(trailing, 1); CHOOSE(trailing, p);
    std::printf(" %d", static_cast<int (*)(int)>(trailing)(1));
    part("partial/13");
    CHOOSE(lists, List<>()); CHOOSE(lists, List<int, int>()); CHOOSE(lists, List<int, int *>()); CHOOSE(lists, List<int>());
    CHOOSE(single, List<int>()); CHOOSE(paired, List<int>(), List<int>());
    part("partial/12");
    CHOOSE(absent<int>, 1); CHOOSE(needed<int>, p, 1); CHOOSE(opaque, 1, 1); CHOOSE(opaque, p, 1);
    CHOOSE(back, Two<int *, int *>()); CHOOSE(sums, Two<Int<1>, Int<2>>());
    part("order/8");
    CHOOSE(constrained, 1.0); CHOOSE(constrained, 1); CHOOSE(constrained, 'a'); CHOOSE(otherTypes, 1); CHOOSE(otherHeads, 1);
    std::printf("\n");
}
