// Checks what a generic lambda captures: what it may evaluate, by what the names mean.
#include <array>
#include <cstdio>
#include <tuple>
#include <type_traits>
#include <utility>

struct Loud {
    const char *name;
    explicit Loud(const char *name) : name(name) {}
    Loud(const Loud &other) : name(other.name) { std::printf("copy %s\n", name); }
};

struct Holder {
    int item = 4;
};

void hidden_names() {
    Loud item("item"), other("other");
    auto hides = [=](auto holder) {
        int sum = holder.item;
        {
            Holder item;
            sum += item.item;
        }
        for (int item : {1, 2})
            sum += item;
        auto inner = [other = 5](auto item) { return item + other; };
        return sum + inner(1) + int(noexcept(other.name)) + int(sizeof(decltype(item)) > 0);
    };
    std::printf("%d %zu\n", hides(Holder{}), sizeof hides);

    auto uses_after_block = [=](auto n) {
        {
            int other = n;
            (void)other;
        }
        return other.name;
    };
    std::puts(uses_after_block(1));
}

void discarded_branch() {
    Loud kept("kept");
    auto l = [=](auto n) {
        if constexpr (sizeof(n) == 1)
            std::puts(kept.name);
    };
    l(1);
    l('a');
}

void as_if_captured() {
    int n = 0;
    [=](auto) { std::printf("%d", int(std::is_same_v<decltype((n)), const int &>)); }(0);
    [=]() mutable { std::printf("%d", int(std::is_same_v<decltype((n)), int &>)); }();
    [&] { std::printf("%d\n", int(std::is_same_v<decltype((n)), int &>)); }();
}

void constants() {
    constexpr int n = 3;
    const int m = 7;
    auto bound = [&](auto x) { return std::array<decltype(x), n>{}.size() + (n * 2); };
    auto address = [&](auto) { return &m; };
    std::printf("%zu %d\n", bound(1.0), address(0) == &m);
}

template <class... Ts> void one_element_each(const Ts &...items) {
    ([=](auto) { std::puts(items.name); }(0), ...);
    ([items] { std::puts(items.name); }(), ...);
}

template <class... Ts> int whole_pack(Ts... values) {
    return [=](auto scale) { return ((values * scale) + ...); }(10);
}

template <class T> struct Base {
    int get() const { return 8; }
};

template <class T> struct Derived : Base<T> {
    int own = 1;
    static int twice(int n) { return 2 * n; }
    int run() {
        auto through_base = [&](auto n) { return Base<T>::get() + n; };
        auto through_member = [&](auto n) { return own + n; };
        auto only_static = [&](auto n) { return twice(n); };
        return through_base(1) + through_member(2) + only_static(3) + int(sizeof only_static);
    }
};

void nested() {
    int total = 0;
    auto [first, second] = std::pair(1, 2);
    auto outer = [&, a = first, b = second](auto i) {
        [&](auto j) { [&] { total += i * j + a + b; }(); }(3);
    };
    outer(2);
    outer(1L);
    std::printf("%d\n", total);
}

int main() {
    hidden_names();
    discarded_branch();
    as_if_captured();
    constants();
    one_element_each(Loud("a"), Loud("b"));
    std::printf("%d %d\n", whole_pack(1, 2, 3), Derived<int>().run());
    nested();
}
