// Checks that types and functions which refer to each other are declared and defined in an order that C accepts.
#include <cstdio>

struct Later;
template <class T> struct Handle {
    T *target;
    int get() const { return target[1].value + target->next->value; }
};

struct Early {
    Handle<Later> handle;
    int read() const { return handle.get() + Inner().twice(*this); }
    struct Inner { int twice(const Early &e) const { return 2 * e.own; } };
    int own = 5;
    static Early *instance;
    typedef Later *(*Step)(Later &);
};

static int odd(int n);
static int even(int n) { return n == 0 ? 1 : odd(n - 1); }
static int odd(int n) { return n == 0 ? 0 : even(n - 1); }

extern Later ring[2];
static Later *first() { return reinterpret_cast<Later *>(&ring); }
struct Later { int value; Later *next; Early early; };
Later ring[2] = {{1, &ring[1], {}}, {20, ring, {}}};
Early *Early::instance = &ring[0].early;

int never_defined();
inline int never_called() { return never_defined(); }

int main() {
    Early::instance->handle.target = first();
    Early::Step step = [](Later &l) { return l.next; };
    std::printf("%d %d %d\n", Early::instance->read(), even(10), step(*first())->value);
}
