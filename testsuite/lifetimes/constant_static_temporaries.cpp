// A temporary that a static reference keeps alive is destroyed at exit, also if it is a constant.
#include <cstdio>
#include <initializer_list>

struct Loud {
    const char *name;
    ~Loud() { std::printf("~%s\n", name); }
};

template <class F> struct Defer {
    F f;
    ~Defer() { f(); }
};
template <class F> constexpr Defer<F> defer(F f) { return {f}; }

struct Pair {
    const Loud &left, &right;
};

static auto &&guard = Loud{"guard"};
Loud between{"between"};
static const auto &cleanup = defer([] { std::puts("cleanup"); });
const char *const &part = Loud{"part"}.name;
Pair pair{Loud{"left"}, Loud{"right"}};
thread_local const Loud &per_thread = Loud{"per_thread"};

void once() { static const Loud &local = Loud{"local"}; (void)local; }

void never() { static const Loud &local = Loud{"never"}; (void)local; }

int main(int argc, char **) {
    once();
    once();
    if (argc > 5) never();
    std::printf("%s %s %s\n", part, pair.left.name, per_thread.name);
}
