// Checks what C++20 adds: span, erase_if, three-way comparison, iterator concepts, and vector and algorithms at translation time.
#include <algorithm>
#include <array>
#include <cstdio>
#include <functional>
#include <iterator>
#include <list>
#include <map>
#include <memory>
#include <numeric>
#include <span>
#include <unordered_set>
#include <vector>
using namespace std;

int sum(span<const int> values) { return accumulate(values.begin(), values.end(), 0); }

constexpr int median() {
    vector<int> v{9, 2, 7};
    v.push_back(1);
    v.insert(v.begin(), 5);
    sort(v.begin(), v.end());
    return v[v.size() / 2];
}
static_assert(median() == 5);
static_assert(contiguous_iterator<vector<int>::iterator> && random_access_iterator<int*> && random_access_iterator<vector<int>::reverse_iterator>);
static_assert(bidirectional_iterator<list<int>::iterator> && !random_access_iterator<list<int>::iterator> && !input_iterator<int>);
static_assert(forward_iterator<unordered_set<int>::iterator> && output_iterator<back_insert_iterator<vector<int>>, int>);

// Leaves its category, pointer and reference to be inferred.
struct Counter {
    using value_type = int;
    using difference_type = ptrdiff_t;
    int n = 0;
    int operator*() const { return n; }
    Counter& operator++() { return ++n, *this; }
    Counter operator++(int) { return {n++}; }
    bool operator==(const Counter&) const = default;
};

struct Version {
    vector<int> parts;
    auto operator<=>(const Version&) const = default;
};

int main() {
    int raw[] = {1, 2, 3, 4, 5};
    auto fixed = to_array({6, 7, 8});
    vector<int> v(Counter{1}, Counter{7});
    span all(raw);
    span<int> part = all.subspan<1, 3>();
    part.front() = 20;
    printf("%d %d %d %d %d\n", sum(raw), sum(fixed), sum(v), sum(part.last(2)), sum({v.begin() + 1, 2}));
    printf("%zu %zu %zu %zu %zu\n", all.extent, span(fixed).extent, sizeof all, sizeof part, as_bytes(part).size());
    map<int, int> m{{1, 1}, {2, 4}, {3, 9}};
    list<int> l{1, 2, 2, 3};
    printf("%zu ", erase_if(v, [](int n) { return n % 2; }));
    printf("%zu ", erase_if(m, [](const auto& entry) { return entry.second > 3; }));
    printf("%zu ", erase(l, 2));
    printf("%d %td\n", m.contains(1), ssize(l));
    shift_left(v.begin(), v.end(), 1);
    printf("%d %d %d ", v[0], Version{{1, 2}} < Version{{1, 10}}, (vector{1.0} <=> vector{2.0}) == partial_ordering::less);
    printf("%d %d %d\n", midpoint(7, 2), bind_front(minus<>(), 10)(3), make_shared<int[]>(3, 4)[2]);
}
