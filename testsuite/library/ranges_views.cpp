// Pipelines of views: what they give, how lazily, and what kind of range they are.
// cflags: -fno-ipa-modref
#include <algorithm>
#include <iostream>
#include <list>
#include <map>
#include <numeric>
#include <ranges>
#include <sstream>
#include <string>
#include <vector>
using namespace std;

template <ranges::range R> void show(R&& items) {
    for (auto&& x : items) cout << x << ' ';
    cout << '\n';
}
auto even = [](int n) { return n % 2 == 0; };
int square(int n) { return n * n; }

struct Countdown : ranges::view_interface<Countdown> {
    struct iterator {
        using value_type = int;
        using difference_type = ptrdiff_t;
        int n;
        int operator*() const { return n; }
        iterator& operator++() { --n; return *this; }
        void operator++(int) { --n; }
        bool operator==(default_sentinel_t) const { return n == 0; }
    };
    int from = 0;
    explicit Countdown(int n) : from(n) {}
    iterator begin() const { return {from}; }
    default_sentinel_t end() const { return {}; }
};

void pipelines() {
    vector v{1, 2, 3, 4, 5, 6, 7, 8};
    show(v | views::filter(even) | views::transform(square) | views::reverse);
    show(views::iota(1) | views::filter(even) | views::drop(2) | views::take(3));
    show(views::iota('a', 'f') | views::reverse | views::take(2));
    show(v | views::take_while([](int n) { return n < 4; }) | views::reverse);
    show(views::drop_while(v, [](int n) { return n < 6; }));
    show(list{1, 2, 3} | views::drop(1) | views::take(5));
    show(Countdown(6) | views::filter(even) | views::transform(square));
    show(views::counted(v.begin() + 1, 2));
    show(views::single(4));
    show(views::empty<int>);
    show(ranges::reverse_view(v));
    auto tail_of_squares = views::transform(square) | views::drop(5);
    const auto tail = v | tail_of_squares;
    show(tail);
    cout << tail.size() << tail[1] << tail.front() << tail.back() << tail.empty() << (views::iota(0, 9) | views::reverse)[2] << '\n';
    for (int& n : v | views::filter(even)) n = -n;
    ranges::sort(v | views::drop(2) | views::reverse);
    show(v);
    auto firsts = views::iota(1) | views::take(4) | views::common;
    cout << accumulate(firsts.begin(), firsts.end(), 0) << ranges::max(v | views::transform(square))
         << *ranges::lower_bound(views::iota(0, 1000), 90, {}, square) << ("pipeline"sv | views::drop(1) | views::take(3)) << '\n';
}

void laziness() {
    int calls = 0;
    auto view = views::iota(0, 10) | views::transform([&](int n) { calls++; return n * 3; }) | views::filter(even);
    cout << calls << ' ' << *view.begin() << ' ';
    cout << *view.begin() << ' ' << calls << ' ';
    vector<int> all(view.begin(), view.end());
    cout << calls << ' ' << all.size() << '\n';
    istringstream in("1 2 3 4 x");
    show(views::istream<int>(in) | views::transform(square));
}

void nesting() {
    map<string, int> ages{{"al", 3}, {"bo", 5}};
    show(ages | views::keys);
    for (int& age : views::values(ages)) age++;
    show(ages | views::elements<1> | views::reverse);
    show(views::iota(0, 2) | views::transform([](int n) { return pair(n, to_string(n) + "!"); }) | views::values);
    vector<vector<int>> rows{{}, {1, 2}, {}, {3}, {}};
    show(rows | views::join);
    show(rows | views::join | views::reverse);
    show(views::iota(1, 4) | views::transform([](int n) { return string(n, 'x'); }) | views::join);
    for (string text : {"a,bc,,d,", "", ","}) {
        for (auto piece : text | views::split(',')) cout << '[' << string_view(piece.begin(), piece.end()) << ']';
        cout << '\n';
    }
    show(views::split("one::two"sv, "::"sv) | views::transform([](auto piece) { return string(piece.begin(), piece.end()); }));
}

using Filtered = decltype(declval<vector<int>&>() | views::filter(even));
static_assert(ranges::view<Filtered> && ranges::bidirectional_range<Filtered> && !ranges::random_access_range<Filtered> && !ranges::sized_range<Filtered>);
static_assert(ranges::random_access_range<ranges::iota_view<int, int>> && !ranges::view<vector<int>> && ranges::borrowed_range<string_view>);
static_assert(ranges::count_if(views::iota(0, 10) | views::transform([](int n) { return n * n; }), [](int n) { return n > 10; }) == 6);

int main() {
    pipelines();
    laziness();
    nesting();
}
