// Checks lambdas as people use them: visitors, a recursive helper, a memo table and a comparator with captures.
#include <cstdio>
#include <utility>

template <class F> struct Recursive {
    F f;
    template <class... A> decltype(auto) operator()(A &&...a) { return f(*this, std::forward<A>(a)...); }
};
template <class F> Recursive(F) -> Recursive<F>;

class Graph {
    bool edge[6][6] = {};
public:
    void link(int a, int b) { edge[a][b] = true; }
    template <class F> void neighbours(int from, F &&visit) const {
        for (int to = 0; to < 6; to++)
            if (edge[from][to]) visit(to);
    }
};

int main() {
    Graph graph;
    const int links[][2] = {{0, 1}, {0, 2}, {1, 3}, {2, 3}, {3, 4}, {2, 5}, {5, 4}};
    for (auto &[a, b] : links) graph.link(a, b);

    bool seen[6] = {};
    Recursive search{[&](auto &self, int node, int depth) -> void {
        if (std::exchange(seen[node], true)) return;
        std::printf("%*s%d\n", depth, "", node);
        graph.neighbours(node, [&](int next) { self(next, depth + 1); });
    }};
    search(0, 0);

    int evaluated = 0;
    long memo[6] = {};
    Recursive paths{[&, goal = 4](auto &self, int node) -> long {
        if (node == goal) return 1;
        if (memo[node]) return memo[node];
        evaluated++;
        graph.neighbours(node, [&self, &total = memo[node]](auto next) { total += self(next); });
        return memo[node];
    }};
    long count = paths(0);
    std::printf("%ld paths, %d nodes evaluated\n", count, evaluated);

    auto before = [&memo](int a, int b) { return std::pair(-memo[a], a) < std::pair(-memo[b], b); };
    int order[] = {5, 4, 3, 2, 1, 0};
    for (int i = 1; i < 6; i++)
        for (int j = i; j > 0 && before(order[j], order[j - 1]); j--) std::swap(order[j], order[j - 1]);
    for (int n : order) std::printf("%d ", n);
    std::puts("");
}
