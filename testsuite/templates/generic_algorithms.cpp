// Checks iterator traits, tag dispatch, comparators and customization by argument-dependent swap.
#include <cstdio>
#include <utility>

namespace algo {
struct Forward {};
struct Random : Forward {};
template <class It> struct Traits { using category = typename It::category; };
template <class T> struct Traits<T *> { using category = Random; };

template <class It> long distance(It a, It b, Forward) { long n = 0; for (; a != b; ++a) n++; return -n; }
template <class It> long distance(It a, It b, Random) { return b - a; }
template <class It> long distance(It a, It b) { return distance(a, b, typename Traits<It>::category()); }

struct Less { template <class A, class B> bool operator()(const A &a, const B &b) const { return a < b; } };

template <class It, class Compare = Less> void sort(It first, It last, Compare before = {}) {
    using std::swap;
    for (; first != last; ++first) {
        It best = first;
        for (It i = first; i != last; ++i)
            if (before(*i, *best)) best = i;
        if (best != first) swap(*best, *first);
    }
}
template <class It, class F> F each(It first, It last, F f) { while (first != last) { f(*first); ++first; } return f; }
}

namespace game {
struct Card { int rank; Card *next; };
int swaps;
void swap(Card &a, Card &b) { swaps++; std::swap(a.rank, b.rank); }
struct Cursor {
    using category = algo::Forward;
    Card *at;
    Card &operator*() const { return *at; }
    Cursor &operator++() { at = at->next; return *this; }
    bool operator==(const Cursor &) const = default;
};
}

template <class T> bool descending(const T &a, const T &b) { return b < a; }
struct Sum { int total = 0; void operator()(int n) { total = total * 10 + n; } };

int main() {
    int numbers[] = {3, 1, 4, 2};
    algo::sort(numbers, numbers + 4);
    std::printf("%d\n", algo::each(numbers, numbers + 4, Sum()).total);
    algo::sort(numbers, numbers + 4, descending<int>);
    std::printf("%d\n", algo::each(numbers, numbers + 4, Sum()).total);
    game::Card c{1, nullptr}, b{9, &c}, a{5, &b};
    game::Cursor first{&a}, last{};
    algo::sort(first, last, [](auto &x, auto &y) { return x.rank < y.rank; });
    std::printf("%d%d%d %d %ld %ld\n", a.rank, b.rank, c.rank, game::swaps, algo::distance(first, last), algo::distance(numbers, numbers + 4));
}
