// Checks optional: the lives of its values, conversions, comparisons and constant evaluation.
#include <iostream>
#include <optional>
#include <string>
#include <type_traits>
using namespace std;

struct Loud {
    int id;
    Loud(int n) : id(n) { cout << "+" << id << ' '; }
    Loud(const Loud& o) : id(o.id) { cout << "copy" << id << ' '; }
    Loud(Loud&& o) noexcept : id(o.id) { cout << "move" << id << ' '; }
    Loud& operator=(const Loud& o) { id = o.id; cout << "=copy "; return *this; }
    Loud& operator=(Loud&& o) noexcept { id = o.id; cout << "=move "; return *this; }
    ~Loud() { cout << "-" << id << ' '; }
};
struct Unique {
    Unique() = default;
    Unique(Unique&&) = default;
};

constexpr optional<int> half(int n) {
    if (n % 2) return nullopt;
    return n / 2;
}
static_assert(half(8) == 4 && !half(3) && half(3).value_or(-1) == -1);
static_assert(is_trivially_copyable_v<optional<int>> && !is_trivially_destructible_v<optional<string>>);
static_assert(!is_copy_constructible_v<optional<Unique>> && is_move_constructible_v<optional<Unique>>);

int main() {
    {
        optional<Loud> a, b(1), c(in_place, 2);
        a = b;
        a = std::move(c);
        b = nullopt;
        b.emplace(3);
        c.reset();
        b.swap(c);
        a = 4;
        optional<Loud> d = a;
        cout << d->id << b.has_value() << (*c).id << ' ' << b.value_or(5).id << ' ';
    }
    cout << '\n';
    optional<string> name = "Ada", none;
    optional<long> wide = half(10);
    optional deduced = 2.5;
    wide = half(1);
    cout << *name << ' ' << none.value_or("nobody") << ' ' << wide.has_value() << ' ' << *deduced << ' ' << *make_optional<string>(3, 'x') << '\n';
    cout << (none < name) << (name == "Ada") << (none != nullopt) << ("B" > name) << (half(2) <= half(4)) << (nullopt < name) << (3 != half(1)) << '\n';
    name = {};
    try {
        name.value();
    } catch (const bad_optional_access& e) {
        cout << e.what() << ' ' << sizeof(optional<int>) << ' ' << sizeof(optional<string>) << '\n';
    }
}
