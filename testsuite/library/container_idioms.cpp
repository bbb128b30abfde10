// Checks the forms in which samples use containers: deduction, incomplete element types, stream iterators, nesting, derivation.
#include <algorithm>
#include <deque>
#include <iostream>
#include <iterator>
#include <list>
#include <map>
#include <queue>
#include <set>
#include <sstream>
#include <string>
#include <unordered_map>
#include <vector>
using namespace std;

struct Tree {
    int value;
    vector<Tree> children;
    map<char, Tree> named;
    list<Tree> listed;
    int total() const {
        int sum = value;
        for (const Tree& child : children) sum += child.total();
        for (const auto& [name, child] : named) sum += child.total();
        return sum;
    }
};

struct Point {
    int x, y;
    bool operator==(const Point& other) const { return x == other.x && y == other.y; }
    bool operator<(const Point& other) const { return tie(x, y) < tie(other.x, other.y); }
};
namespace std {
template <>
struct hash<Point> {
    size_t operator()(const Point& p) const { return hash<int>()(p.x) * 31 + p.y; }
};
} // namespace std

struct Peekable : priority_queue<int> {
    int second() const { return c[1]; }
};
struct Checked : vector<int> {
    using vector<int>::vector;
    int& operator[](size_t i) { return at(i); }
};
struct Pinned {
    const int id;
    explicit Pinned(int id) : id(id) {}
    Pinned(const Pinned&) = delete;
};

template <class C>
void show(const C& c) {
    copy(begin(c), end(c), ostream_iterator<typename C::value_type>(cout, " "));
    cout << "| ";
}

int main() {
    istringstream in("5 3 8 3 1");
    vector numbers(istream_iterator<int>(in), {});
    set unique(numbers.begin(), numbers.end());
    list words{string("b"), string("a")};
    deque<int> d;
    copy(unique.begin(), unique.end(), front_inserter(d));
    multiset<int, greater<>> descending;
    copy(numbers.begin(), numbers.end(), inserter(descending, descending.end()));
    vector<string> taken(make_move_iterator(words.begin()), make_move_iterator(words.end()));
    show(numbers), show(unique), show(d), show(descending), show(taken), show(words);
    cout << *--numbers.end() << ' ' << *(numbers.rbegin() + 1).base() << ' ' << (numbers.cbegin() < numbers.end()) << '\n';

    Tree tree{1, {{2, {}, {}, {}}, {3, {{4, {}, {}, {}}}, {}, {}}}, {}, {}};
    tree.named['a'].value = 5;
    cout << tree.total() << ' ';
    tree.children = std::move(tree.children[1].children);
    cout << tree.total() << '\n';

    map<string, vector<int>, less<>> index{{"one", {1}}, {"two", {1, 2}}};
    index["three"].assign(3, 3);
    for (auto it = index.begin(); it != index.end();) it = it->second.size() == 1 ? index.erase(it) : next(it);
    auto node = index.extract("two");
    node.key() = "deux";
    cout << index.insert(std::move(node)).inserted << index.begin()->first << index.count("three") << index.find("three")->second[2] << '\n';

    unordered_map<Point, string> names{{{1, 2}, "a"}, {{0, 0}, "origin"}};
    names[{3, 4}] = "b";
    names.insert({{1, 2}, "ignored"});
    for (const auto& entry : names) cout << entry.second << ' ';
    set<Point> points;
    points.insert({2, 1}), points.insert({{1, 1}, {0, 5}}), points.erase({1, 1});
    set<vector<int>> rows{{1, 2}, {1}, {}};
    cout << points.size() << points.begin()->y << rows.rbegin()->size() << '\n';

    vector<vector<bool>> seen(2, vector<bool>(70));
    seen[1][69] = true, seen[0].flip();
    swap(seen[0][0], seen[1][0]);
    sort(seen[1].begin(), seen[1].end());
    cout << count(seen[0].begin(), seen[0].end(), true) << ' ' << seen[1][68] << seen[1][67] << '\n';

    Peekable heap;
    for (int n : numbers) heap.push(n);
    priority_queue<pair<int, string>, vector<pair<int, string>>, greater<>> tasks;
    tasks.emplace(2, "b"), tasks.push({1, "a"});
    Checked checked(3, 7);
    map<int, Pinned> pinned;
    pinned.try_emplace(1, 9);
    deque<Pinned> fixed;
    fixed.emplace_back(8);
    cout << heap.top() << heap.second() << tasks.top().second << checked[2] << pinned.at(1).id << fixed[0].id << max({1, 4, 2}) << minmax({3, 1}).first << '\n';
}
