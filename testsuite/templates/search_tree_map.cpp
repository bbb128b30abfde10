// Checks a map template with a nested node, friend operator templates, local classes and const overloads.
#include <cstdio>
#include <cstring>
#include <utility>

template <class T> struct Order { bool operator()(const T &a, const T &b) const { return a < b; } };
template <> struct Order<const char *> { bool operator()(const char *a, const char *b) const { return std::strcmp(a, b) < 0; } };

template <class K, class V, class Less = Order<K>> class Map;
template <class K, class V, class L> int height(const Map<K, V, L> &);

template <class K, class V, class Less>
class Map {
    struct Node {
        std::pair<const K, V> entry;
        Node *child[2] = {};
        ~Node() { delete child[0]; delete child[1]; }
    } *root = nullptr;
    [[no_unique_address]] Less less;
    template <class F> static void walk(const Node *n, F &f) {
        if (!n) return;
        walk(n->child[0], f);
        f(n->entry);
        walk(n->child[1], f);
    }
    friend int height<>(const Map &);
public:
    ~Map() { delete root; }
    V &operator[](const K &key) {
        Node **at = &root;
        while (*at && (less(key, (*at)->entry.first) || less((*at)->entry.first, key)))
            at = &(*at)->child[less((*at)->entry.first, key)];
        if (!*at) *at = new Node{{key, V()}};
        return (*at)->entry.second;
    }
    template <class F> void each(F f) const { walk(root, f); }
};

template <class K, class V, class L> int height(const Map<K, V, L> &map) {
    struct Measure {
        static int of(decltype(map.root) n) {
            if (!n) return 0;
            int a = of(n->child[0]), b = of(n->child[1]);
            return 1 + (a > b ? a : b);
        }
    };
    return Measure::of(map.root);
}

int main() {
    Map<const char *, int> counts;
    const char *words[] = {"to", "be", "or", "not", "to", "be"};
    for (auto word : words) counts[word]++;
    counts.each([](const auto &e) { std::printf("%s=%d ", e.first, e.second); });
    Map<std::pair<int, char>, double> grid;
    grid[{2, 'a'}] = 1.5;
    grid[{1, 'z'}] += 2;
    grid.each([](const auto &e) { auto [n, c] = e.first; std::printf("%d%c=%g ", n, c, e.second); });
    std::printf("%d %d %zu\n", height(counts), height(grid), sizeof counts);
}
