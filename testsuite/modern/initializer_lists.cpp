// Checks that initializer_list constructors win with braces, and the order and lifetime of the backing array.
#include <cstdio>
#include <initializer_list>

struct Numbers {
    Numbers() { std::puts("default"); }
    Numbers(int count, int value) { std::printf("%d times %d\n", count, value); }
    Numbers(const char *) { std::puts("text"); }
    Numbers(std::initializer_list<long> list) { std::printf("list of %zu\n", list.size()); }
    Numbers &operator=(std::initializer_list<long> list) { std::printf("assigned %zu\n", list.size()); return *this; }
};

struct Trace {
    int n;
    Trace(int v) : n(v) { std::printf("+%d ", n); }
    Trace(const Trace &o) : n(o.n + 10) { std::printf("copy%d ", n); }
    ~Trace() { std::printf("-%d ", n); }
};

static int sum(std::initializer_list<Trace> list) { int s = 0; for (auto &t : list) s += t.n; return s; }
static const char *pick(std::initializer_list<int>) { return "ints"; }
static const char *pick(std::initializer_list<double>) { return "doubles"; }
static void rows(std::initializer_list<std::initializer_list<int>> table) {
    for (auto row : table) std::printf("%zu:%d ", row.size(), row.size() ? *row.begin() : 0);
    std::puts("");
}
static std::initializer_list<const char *> names = {"static", "storage"};
static int depth(int n) { auto list = {n, n + 1}; return n ? depth(n - 1) + list.end()[-1] : 0; }

int main() {
    Numbers a(3, 4), b{3, 4}, c{}, d({}), e{"x"}, f = {1};
    f = {1, 2, 3};
    Trace named(1);
    std::printf("= %d\n", sum({named, 2, Trace(3)}));
    {
        std::initializer_list<Trace> kept = {4, 5};
        auto shallow = kept;
        std::printf("= %d %d ", sum(shallow), shallow.begin() == kept.begin());
    }
    std::printf("%s %s\n", pick({1, 'a'}), pick({1.f, 2.0}));
    rows({{1, 2}, {}, {3}});
    for (int n : {depth(3), sum({})}) std::printf("%d ", n);
    for (auto name : names) std::puts(name);
}
