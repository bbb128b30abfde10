// Checks class template argument deduction from constructors, guides, copies, lists and aggregates.
#include <cstdio>
#include <initializer_list>
#include <type_traits>

template <class A, class B> struct Pair {
    A first;
    B second;
    Pair(const A &a, const B &b) : first(a), second(b) {}
};
template <class A, class B> Pair(A, B) -> Pair<A, B>;

template <class T = int> struct Box {
    T value{};
    Box() = default;
    Box(T v) : value(v) {}
    template <class It> Box(It first, It last) { while (first != last) value += *first++; }
};
template <class T> Box(T *, T *) -> Box<std::remove_const_t<T>>;
explicit Box(char) -> Box<long>;

template <class T> struct Bag { unsigned long size; Bag(std::initializer_list<T> l) : size(l.size()) {} Bag(int n, T) : size(n) {} };
template <class T, int N> struct Array { T items[N]; };
template <class T, class... U> Array(T, U...) -> Array<T, 1 + sizeof...(U)>;
template <class T, class U> struct Aggregate { T t; U u; };
template <class T, unsigned long N> struct Span { T *data; Span(T (&a)[N]) : data(a) {} unsigned long size() { return N; } };

#define IS(x, ...) std::printf("%d", std::is_same_v<decltype(x), __VA_ARGS__>)

int main() {
    Pair pair(1, "text");
    const double reals[] = {1.5, 2};
    Box empty, number = 5, copy{number};
    Box summed(reals, reals + 2);
    Box direct('c');
    Box implicit = 'c';
    IS(pair, Pair<int, const char *>), IS(empty, Box<int>), IS(copy, Box<int>);
    IS(summed, Box<double>), IS(direct, Box<long>), IS(implicit, Box<char>);
    Bag listed{3, 4};
    Bag filled(3, 4.0);
    Array array{1.f, 2.f, 3.f};
    Aggregate aggregate{'a', Box(2u)};
    IS(array, Array<float, 3>), IS(aggregate, Aggregate<char, Box<unsigned>>), IS(filled, Bag<double>);
    auto *heap = new Pair{2.5, number};
    std::printf("\n%s %g %d %ld %c\n", pair.second, summed.value, empty.value + copy.value, direct.value, implicit.value);
    std::printf("%lu %lu %g %u %lu %d\n", listed.size, filled.size, array.items[2], aggregate.u.value, Span(reals).size(), heap->second.value);
    delete heap;
}
