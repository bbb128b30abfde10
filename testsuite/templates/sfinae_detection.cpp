// Checks substitution failure in return types, default arguments, partial specializations and the sizeof trick.
#include <cstdio>
#include <type_traits>
#include <utility>

template <class T, class = void> struct HasSize : std::false_type {};
template <class T> struct HasSize<T, std::void_t<decltype(std::declval<const T &>().size())>> : std::true_type {};

template <class T> class HasType {
    template <class U> static char test(typename U::type *);
    template <class> static long test(...);
public:
    enum { value = sizeof(test<T>(0)) == 1 };
};

template <class A, class B> auto add(A a, B b, int) -> decltype(a + b, "adds") { return "adds"; }
template <class A, class B> const char *add(A, B, long) { return "cannot add"; }

template <class T> typename std::enable_if<std::is_integral<T>::value, const char *>::type kind(T) { return "integral"; }
template <class T, std::enable_if_t<std::is_floating_point_v<T>, int> = 0> const char *kind(T) { return "floating"; }
template <class T> const char *kind(T, std::enable_if_t<std::is_class_v<T>> * = nullptr) { return "class"; }

template <int N> const char *parity(char (*)[N % 2 == 0] = nullptr) { return "even"; }
template <int N> const char *parity(char (*)[N % 2 == 1] = nullptr) { return "odd"; }

template <class To, class From> auto braces(From f) -> decltype(To{f}, true) { return true; }
template <class To> bool braces(...) { return false; }

struct Sized { int size() const; using type = int; };
struct NonConst { int size(); int type; };
class Private { int size() const; using type = int; };
struct Deleted { int size() const = delete; };

struct Top { int n; };
struct Plain : Top {};
struct Shared : virtual Top {};

int main() {
    std::printf("%d %d %d ", HasSize<Sized>::value, HasSize<NonConst>::value, HasSize<Private>::value);
    std::printf("%d %d\n", HasSize<Deleted>::value, HasSize<int>::value);
    std::printf("%d %d %d %d\n", HasType<Sized>::value, HasType<NonConst>::value, HasType<Private>::value, HasType<int>::value);
    std::printf("%s, %s, %s\n", add("a", 1, 0), add("a", "b", 0), add(Sized(), 1, 0));
    std::printf("%s %s %s %s %s\n", kind('a'), kind(1.f), kind(Sized()), parity<4>(), parity<7>());
    std::printf("%d %d\n", braces<long>(1), braces<char>(1));
    std::printf("%d %d\n", braces<int Plain::*>(&Top::n), braces<int Shared::*>(&Top::n));
}
