// Checks tuple and array: construction order, conversions, tie, concatenation, comparison and constant evaluation.
#include <algorithm>
#include <array>
#include <cstdio>
#include <map>
#include <memory>
#include <numeric>
#include <set>
#include <tuple>
#include <vector>
using namespace std;

struct Noisy {
    int id;
    Noisy(int id) : id(id) { printf("+%d ", id); }
    Noisy(const Noisy& other) : id(other.id) { printf("copy%d ", id); }
    Noisy(Noisy&& other) noexcept : id(other.id) { printf("move%d ", id); }
    ~Noisy() { printf("-%d ", id); }
};

tuple<int, double, char> three() { return {1, 2.5, 'c'}; }

constexpr array<int, 5> sorted() {
    array<int, 5> a{};
    for (size_t i = 0; i < a.size(); ++i) a[i] = int(i * i);
    return a;
}
static_assert(sorted().back() == 16 && get<1>(sorted()) == 1, "");
static_assert(get<1>(make_tuple(1, 2)) == 2 && make_tuple(1, 2) < make_tuple(1, 3), "");
static_assert(tuple_size<tuple<>>::value == 0 && is_same<tuple_element_t<1, const tuple<int, char>>, const char>::value, "");

int main() {
    { tuple<Noisy, Noisy, Noisy> t(1, 2, 3); }
    {
        map<int, Noisy> m;
        m.emplace(1, 1), m.try_emplace(2, 2), m.insert({3, Noisy(3)}), m.insert(make_pair(4, Noisy(4))), m.emplace(1, 5);
        m.emplace(piecewise_construct, forward_as_tuple(6), forward_as_tuple(6));
        auto copy = m;
    }
    puts("");
    int i;
    char c;
    tie(i, ignore, c) = three();
    auto [x, y, z] = three();
    tuple<long, double, int> wide = three();
    printf("%d %c %d %g %c %d\n", i, c, x, get<double>(wide) + y, z, get<2>(wide));
    int a = 1, b = 2;
    tie(a, b) = make_pair(b, a + b);
    auto refs = make_tuple(ref(a), b);
    get<0>(refs) = 10, get<1>(refs) = 20;
    auto joined = tuple_cat(make_tuple(make_unique<int>(1)), make_pair(2, 3), tuple<>(), tie(a), array<int, 2>{4, 5});
    ++get<3>(joined);
    printf("%d %d %zu %d %d\n", a, b, tuple_size_v<decltype(joined)>, *get<0>(joined), get<5>(joined));
    printf("%d %d\n", apply([](auto... n) { return (n + ...); }, tuple(1, 2, 3)), make_from_tuple<pair<int, int>>(tuple(4, 5)).second);
    tuple<tuple<int>> nested(make_tuple(7));
    set<tuple<int, char>> keys{{2, 'a'}, {1, 'z'}, {1, 'b'}};
    for (auto& [n, letter] : keys) printf("%d%c ", n, letter);
    printf("%d %d %d\n", get<0>(get<0>(nested)), tie(a, b) >= make_tuple(11, 3L), three() != wide);

    array<array<int, 2>, 2> grid{{{4, 3}, {2, 1}}};
    sort(grid.begin(), grid.end());
    grid[0].swap(grid[1]);
    auto [first, second] = grid[0];
    array deduced{1, 2, 3};
    deduced.fill(4);
    array<int, 0> none;
    printf("%d %d %d %d %d\n", first, second, accumulate(deduced.rbegin(), deduced.rend(), 0), none.begin() == none.end(), grid[0] > grid[1]);
}
