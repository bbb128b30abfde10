// Checks forward declarations, mutual references, a hidden implementation and types completed after use.
#include <cstdio>

class Stack {
    struct Impl;
    Impl *impl;
public:
    Stack();
    ~Stack();
    Stack &push(int);
    int pop();
};

struct Owner;
struct Pet { Owner *owner; Owner describe() const; struct Toy *toy; };
Owner rename(Owner, const char *);
extern Owner nobody;
static Owner &identity(Owner &o) { return o; }
struct NeverDefined;
static bool is_null(NeverDefined *p) { return !p; }
typedef Owner (*Renamer)(Owner, const char *);
static Renamer renamer = rename;

struct Owner {
    const char *name;
    Pet pet;
    Owner(const char *n) : name(n), pet{this, nullptr} {}
    Owner(const Owner &o) : Owner(o.name) {}
};
struct Toy { int squeaks; };
Owner nobody("nobody");
Owner Pet::describe() const { return *owner; }
Owner rename(Owner o, const char *name) { o.name = name; return o; }

int main() {
    Stack stack;
    stack.push(1).push(2).push(3).pop();
    std::printf("%d\n", stack.pop());
    Owner renamed = renamer(identity(nobody), "somebody");
    Toy toy{3};
    renamed.pet.toy = &toy;
    std::printf("%s %s %d\n", renamed.pet.describe().name, nobody.name, renamed.pet.owner->pet.toy->squeaks);
    std::printf("%d\n", is_null(nullptr));
}

struct Stack::Impl { int items[8], size = 0; ~Impl() { std::printf("%d left\n", size); } };
Stack::Stack() : impl(new Impl) {}
Stack::~Stack() { delete impl; }
Stack &Stack::push(int n) { impl->items[impl->size++] = n; return *this; }
int Stack::pop() { return impl->items[--impl->size]; }
