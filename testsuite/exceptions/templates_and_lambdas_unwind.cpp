// Checks throws through lambdas, captures, folds and initializer lists, with dependent handlers and noexcept.
#include <cstdio>
#include <initializer_list>

static int copies_left = 100;

struct Item {
    int id;
    Item(int i) : id(i) { if (i < 0) throw i; std::printf("+%d ", id); }
    Item(const Item &o) : id(o.id + 10) { if (copies_left-- == 0) throw id; std::printf("copy%d ", id); }
    ~Item() { std::printf("-%d ", id); }
};

template <int N> struct Code { int value = N; };

template <class E, class F> bool throws(F f) {
    try { f(); } catch (const E &) { return true; }
    return false;
}
template <class F> int retry(int times, F f) {
    for (int attempt = 1;; attempt++) try {
        return f(attempt);
    } catch (...) {
        if (attempt == times) throw;
    }
}
template <class... T> int total(T... n) { return (Item(n).id, ...); }
template <class T> void make() noexcept(noexcept(T(1))) { (void)T(1); }

int main() {
    std::printf("%d\n", throws<int>([] { total(1, 2, -3, 4); }));
    std::printf("%d\n", throws<int>([] { for (auto &i : std::initializer_list<Item>{5, 6, -7}) std::printf("%d", i.id); }));
    std::printf("%d\n", throws<Code<2>>([] { throws<Code<1>>([] { throw Code<2>(); }); }));
    std::printf("%d\n", retry(3, [](int n) { Item item(n < 3 ? -n : n); return item.id; }));
    std::printf("%d\n", throws<char>([] { retry(2, [](auto) -> int { throw 'x'; }); }));
    Item pair[2] = {8, 9};
    copies_left = 1;
    std::printf("%d\n", throws<int>([&] { auto held = [a = pair[0], b = pair[1]] {}; }));
    std::printf("%d %d\n", noexcept(make<int>()), noexcept(make<Item>()));
}
