// Checks nested and local classes: access to the enclosing scope, out-of-line definitions and equal names.
#include <cstdio>

class List {
    struct Node;
    Node *head = nullptr;
    static int made;
public:
    class Cursor {
        const Node *at;
    public:
        explicit Cursor(const List &list) : at(list.head) {}
        bool next(int &out);
    };
    void push(int n);
    Cursor cursor() const;
    ~List();
};
struct List::Node {
    int value;
    Node *next;
    Node(int v, Node *n) : value(v + made++), next(n) {}
};
int List::made = sizeof(Node);
void List::push(int n) { head = new Node(n, head); }
List::Cursor List::cursor() const { return Cursor(*this); }
List::~List() { while (Node *n = head) { head = n->next; delete n; } }
bool List::Cursor::next(int &out) {
    if (!at) return false;
    out = at->value;
    at = at->next;
    return true;
}

struct Action { virtual int run() = 0; virtual ~Action() = default; };

static Action *make(bool counting) {
    static int calls = 0;
    const int step = 5;
    enum { start = 100 };
    if (counting) {
        struct Local : Action { int run() override { return calls += step; } };
        return new Local;
    }
    struct Local : Action {
        struct Part { int n = start; } part;
        int run() override { return part.n + calls; }
    };
    return new Local;
}

int main() {
    List list;
    for (int i = 0; i < 3; i++) list.push(i * 100);
    int n;
    for (List::Cursor c = list.cursor(); c.next(n);) std::printf("%d\n", n);
    Action *actions[] = {make(true), make(true), make(false)};
    for (Action *a : actions) { std::printf("%d\n", a->run()); delete a; }
}
