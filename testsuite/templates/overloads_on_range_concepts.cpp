// Checks the ordering of overloads by the iterator and range concepts, and by constraints with many disjunctions.
#include <cstdio>
#include <deque>
#include <forward_list>
#include <iostream>
#include <list>
#include <ranges>
#include <vector>

int range_kind(std::ranges::range auto&&) { return 0; }
int range_kind(std::ranges::input_range auto&&) { return 1; }
int range_kind(std::ranges::forward_range auto&&) { return 2; }
int range_kind(std::ranges::bidirectional_range auto&&) { return 3; }
int range_kind(std::ranges::random_access_range auto&&) { return 4; }
int range_kind(std::ranges::contiguous_range auto&&) { return 5; }

int iterator_kind(std::input_iterator auto) { return 1; }
int iterator_kind(std::forward_iterator auto) { return 2; }
int iterator_kind(std::bidirectional_iterator auto) { return 3; }
int iterator_kind(std::random_access_iterator auto) { return 4; }
int iterator_kind(std::contiguous_iterator auto) { return 5; }

template <class T, int N> concept Fits = sizeof(T) <= N;
template <class T> requires(Fits<T, 1> || Fits<T, 2>) && (Fits<T, 1> || Fits<T, 3>) && Fits<T, 4> int spread(T) { return 1; }
template <class T> requires Fits<T, 1> || (Fits<T, 2> && Fits<T, 3>) int spread(T) { return 2; }

template <class T> requires(Fits<T, 1> || Fits<T, 2>) && Fits<T, 4> int unrelated(T);
template <class T> requires Fits<T, 1> || Fits<T, 3> int unrelated(T);
template <class T> concept Ordered = requires(T t) { unrelated(t); };

template <class T> concept Printable = requires(T t) { std::cout << t; };

template <class C> void show() {
    C c;
    std::printf("%d %d\n", range_kind(c), iterator_kind(c.begin()));
}

int main() {
    show<std::forward_list<int>>();
    show<std::list<int>>();
    show<std::deque<int>>();
    show<std::vector<int>>();
    std::printf("%d %d\n", spread('a'), Ordered<char>);
    std::printf("%d %d %d %d\n", Printable<wchar_t>, Printable<const char8_t*>, Printable<char32_t*>, Printable<int*>);
}
