// Checks new, delete and temporaries that become calls of X__new, X__delete and X__make.
#include <cstdio>

struct Node {
    int n;
    Node *next;
    Node(int value, Node *rest = nullptr) : n(value), next(rest) {
        if (n < 0) throw n;
        std::printf("+%d ", n);
    }
    ~Node() noexcept(false) {
        std::printf("-%d ", n);
        delete next;
        if (n == 13) throw n;
    }
};
struct Half { int set = 1, unset; };
struct Top { int top = 5; };
struct Bottom : virtual Top { int bottom; Bottom(int n) : bottom(n) {} };

struct Value {
    int n;
    Value(int value) : n(value) { check(); }
    void check() { if (n < 0) throw n; }
};
struct Anchored { int n, *at; Anchored(int value) : n(value), at(&n) {} };
struct Wraps { Anchored inner; Wraps() : inner(4) {} };
static const void *last;
struct Registers { int n = 0; Registers() { enroll(); } void enroll() { last = this; } };

static Value twice(Value v) { return 2 * v.n; }
static bool isAnchored(const Anchored &a) { return a.at == &a.n; }
static bool isLast(const Registers &r) { return last == &r; }
static int count;
static Node *next() { return new Node(++count); }

int main() {
    const Node *list = new Node(1, new Node(2));
    delete list;
    delete static_cast<Node *>(nullptr);
    delete next();
    Node *nodes[] = {new Node(3), new Node(4), next()};
    for (Node *node : nodes) delete node;
    try { new Node(-1); } catch (int n) { std::printf("caught %d ", n); }
    try { delete new Node(13); } catch (int n) { std::printf("caught %d\n", n); }

    Half *zeroed = new Half(), *plain = new Half;
    Bottom *bottom = new Bottom(6);
    Top *top = bottom;
    std::printf("%d %d %d %d\n", zeroed->unset, plain->set, top->top, bottom->bottom);
    delete zeroed, delete plain, delete bottom;

    Value v = 1;
    try { v = twice(3), v = Value(-2); } catch (int n) { std::printf("caught %d ", n); }
    std::printf("%d %d %d %d\n", v.n, isAnchored(7), isAnchored(Wraps().inner), isLast({}));
}
