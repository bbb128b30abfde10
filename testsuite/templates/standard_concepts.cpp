// Checks the concepts of <concepts> on a range of types, and overloads ordered by their subsumption.
#include <compare>
#include <concepts>
#include <cstdio>

struct Regular { int n; auto operator<=>(const Regular &) const = default; };
struct Semiregular { int n; };
struct MoveOnly { MoveOnly(MoveOnly &&); MoveOnly &operator=(MoveOnly &&); };
struct Pinned { Pinned(); Pinned(const Pinned &) = delete; };
struct Child : Regular {};
struct Secret : private Regular {};

template <class T> void row(const char *name) {
    const bool answers[] = {std::destructible<T>, std::default_initializable<T>, std::move_constructible<T>,
                            std::copy_constructible<T>, std::movable<T>, std::copyable<T>, std::swappable<T>,
                            std::semiregular<T>, std::regular<T>, std::equality_comparable<T>,
                            std::totally_ordered<T>, std::three_way_comparable<T>, std::integral<T>,
                            std::unsigned_integral<T>, std::derived_from<T, Regular>, std::convertible_to<T, long>};
    for (bool b : answers) std::putchar(b ? 'y' : '.');
    std::printf(" %s\n", name);
}
#define ROW(T) row<T>(#T)

template <class T> const char *level() { return "anything"; }
template <std::movable T> const char *level() { return "movable"; }
template <std::copyable T> const char *level() { return "copyable"; }
template <std::regular T> const char *level() { return "regular"; }

template <std::predicate<int> P> int count_to_ten(P p) {
    int n = 0;
    for (int i = 1; i <= 10; i++) n += p(i);
    return n;
}

int main() {
    ROW(int), ROW(bool), ROW(double), ROW(const char *), ROW(Regular);
    ROW(Semiregular), ROW(MoveOnly), ROW(Pinned), ROW(Child), ROW(Secret);
    std::printf("%s %s %s %s\n", level<Pinned>(), level<MoveOnly>(), level<Semiregular>(), level<Regular>());
    std::printf("%d %d\n", std::invocable<int (*)(int), char>, std::invocable<int (*)(int)>);
    std::printf("%d %d\n", std::assignable_from<long &, int>, std::constructible_from<Regular, Child>);
    std::printf("%d\n", count_to_ten([](int n) { return n % 3 == 0; }));
}
