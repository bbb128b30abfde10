// Checks the four folds, their direction, empty packs, short circuits and order of evaluation.
#include <cstdio>

template <class... T> int left(T... x) { return (... - x); }
template <class... T> int right(T... x) { return (x - ...); }
template <class... T> int left_from(T... x) { return (100 - ... - x); }
template <class... T> int right_from(T... x) { return (x - ... - 100); }

static bool check(int n) { std::printf("[%d]", n); return n > 0; }
template <class... T> bool all(T... x) { return (check(x) && ...); }
template <class... T> bool any(T... x) { return (... || check(x)); }
template <class... T> void each(T... x) { (check(x), ...); }
template <class... T> void assign(int value, T &...x) { (x = ... = value); }
template <class... T> constexpr unsigned long bytes = (sizeof(T) + ... + 0);

struct Out {
    Out &operator<<(int n) { std::printf("%d", n); return *this; }
    Out &operator<<(const char *s) { std::printf("%s", s); return *this; }
};
template <class First, class... Rest> void print(const First &first, const Rest &...rest) {
    Out out;
    (out << ... << rest) << " / " << first;
    ((out << ", " << rest), ...);
    out << "\n";
}

struct Node { int value; Node *left, *right; };
template <class... Path> Node *walk(Node *root, Path... path) { return (root->*...->*path); }

int main() {
    std::printf("%d %d %d %d\n", left(10, 3, 2), right(10, 3, 2), left_from(1, 2), right_from(1, 2));
    std::printf("%d %d %d %d\n", left(5), left_from(), all(), any());
    std::printf(" %d\n", all(1, 0, 2));
    std::printf(" %d\n", any(0, 3, 4));
    each();
    each(1, 2, 3);
    int a, b;
    long c;
    assign(9, a, b, c);
    std::printf(" %d %d %ld %lu %lu\n", a, b, c, bytes<>, bytes<char, int, double>);
    print(1, "two", 3);
    print("alone");
    Node leaf{3, nullptr, nullptr}, middle{2, nullptr, &leaf}, root{1, &middle, nullptr};
    std::printf("%d\n", walk(&root, &Node::left, &Node::right)->value);
}
