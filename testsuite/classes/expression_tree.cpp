// Checks a small interpreter: a recursive-descent parser, a visitor and virtual destructors.
#include <cstdio>

struct Number;
struct Binary;
struct Visitor {
    virtual void visit(const Number &) = 0;
    virtual void visit(const Binary &) = 0;
protected:
    ~Visitor() = default;
};

struct Node {
    static int live;
    Node() { live++; }
    Node(const Node &) = delete;
    virtual ~Node() { live--; }
    virtual void accept(Visitor &) const = 0;
    virtual long value() const = 0;
};
int Node::live;

struct Number final : Node {
    long n;
    explicit Number(long v) : n(v) {}
    void accept(Visitor &v) const override { v.visit(*this); }
    long value() const override { return n; }
};

struct Binary : Node {
    char op;
    const Node *left, *right;
    Binary(char o, Node *l, Node *r) : op(o), left(l), right(r) {}
    ~Binary() override { delete left; delete right; }
    void accept(Visitor &v) const final { v.visit(*this); }
    long value() const override {
        long a = left->value(), b = right->value();
        return op == '+' ? a + b : op == '-' ? a - b : a * b;
    }
};

class Parser {
    const char *at;
    Node *atom() {
        if (*at == '(') { ++at; Node *n = sum(); ++at; return n; }
        return new Number(*at++ - '0');
    }
    Node *product() {
        Node *n = atom();
        while (*at == '*') n = new Binary{*at++, n, atom()};
        return n;
    }
public:
    explicit Parser(const char *text) : at(text) {}
    Node *sum() {
        Node *n = product();
        while (*at == '+' || *at == '-') n = new Binary{*at++, n, product()};
        return n;
    }
};

int main() {
    struct Postfix : Visitor {
        void visit(const Number &n) override { std::printf("%ld ", n.n); }
        void visit(const Binary &b) override { b.left->accept(*this); b.right->accept(*this); std::printf("%c ", b.op); }
    } postfix;
    const char *inputs[] = {"1+2*3", "(1+2)*(9-4)-7"};
    for (auto input : inputs) {
        Node *tree = Parser(input).sum();
        tree->accept(postfix);
        std::printf("= %ld, %d nodes\n", tree->value(), Node::live);
        delete tree;
    }
    return Node::live;
}
