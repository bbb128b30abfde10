// Checks qualified names after the dot, paths around an ambiguous base, and access inside an unfinished class.
#include <cstdio>

namespace lib {
struct Counter {
    int n = 1;
    static int total;
    enum { step = 5 };
    int next() { return n += step; }
};
int Counter::total = 70;
}
struct Left : lib::Counter { using Parent = Counter; };
struct Right : lib::Counter { int own = 2; };
struct Both : Left, Right { int n = 100; };
using Side = Right;

struct Node {
    int value;
    Node *link;
    auto peek() const -> decltype(this->link->value) { return link->value; }
    static constexpr unsigned long value_size = sizeof(Node::value);
    char copy[sizeof(value)];
};

struct First { int i = 3; };
struct Second { int j = 4; };
struct Pair : First, Second {};

int main() {
    Both b;
    b.Left::next();
    b.Side::n = 20;
    (&b)->::Right::next();
    std::printf("%d %d %d\n", b.n, b.Left::n, b.Right::n);
    std::printf("%d %d\n", b.total, b.step);
    Left &left = b;
    std::printf("%d %d %d\n", left.Parent::n, left.Counter::n, left.lib::Counter::n);
    Node last = {9, nullptr, {}}, nodes[1] = {{8, &last, {}}};
    std::printf("%d %d %lu %zu\n", nodes->value, nodes->peek(), Node::value_size, sizeof(Node::copy));
    Pair pair;
    std::printf("%d %d\n", static_cast<Second &>(pair).j, pair.Second::j + pair.Pair::i);
}
