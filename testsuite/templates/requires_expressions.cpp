// Checks simple, type, compound and nested requirements, and concepts used as values.
#include <concepts>
#include <cstdio>

template <class T> concept Addable = requires(T a, T b) { a + b; };
template <class T> concept Container = requires(T &c, const T &fixed) {
    typename T::value_type;
    { fixed.size() } noexcept -> std::convertible_to<unsigned long>;
    { c[0] } -> std::same_as<typename T::value_type &>;
    requires sizeof(typename T::value_type) <= 8;
};
template <class T, class... U> concept OneOf = (std::same_as<T, U> || ...);
template <int N> concept Even = N % 2 == 0;
template <class T> concept HasFlag = T::flag;
template <class T> concept Either = HasFlag<T> || sizeof(T) == 4;

template <class T> struct Good { using value_type = T; int size() const noexcept; T &operator[](int); };
struct Throws { using value_type = int; int size() const; int &operator[](int); };
struct ByValue { using value_type = int; int size() const noexcept; int operator[](int); };
struct Flagged { static constexpr bool flag = true; };

template <class T> const char *describe(const T &x) {
    if constexpr (requires { x.name(); }) return x.name();
    else if constexpr (requires { *x; }) return "pointer";
    else return "plain";
}
struct Named { const char *name() const { return "named"; } };

template <class T> requires requires(T x) { x % 2; }
int half(T x) { return int(x / 2); }
int half(...) { return -1; }

int main() {
    std::printf("%d %d %d\n", Addable<int>, Addable<int *>, Addable<void>);
    std::printf("%d %d %d ", Container<Good<int>>, Container<Good<long double>>, Container<Throws>);
    std::printf("%d %d\n", Container<ByValue>, Container<int>);
    std::printf("%d %d %d %d\n", OneOf<int, char, int>, OneOf<int>, Even<4>, Even<5>);
    std::printf("%d %d %d\n", Either<Flagged>, Either<int>, Either<char>);
    std::printf("%s %s %s\n", describe(Named()), describe("x"), describe(1));
    std::printf("%d %d\n", half(9L), half(9.0));
}
