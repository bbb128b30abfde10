// Checks variant (choice of alternative, lives, visits, errors), any and type_index.
#include <any>
#include <iostream>
#include <string>
#include <typeindex>
#include <variant>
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
struct Bomb {
    string text;
    Bomb(int) { throw 1; }
};
template <class... Fs> struct Overloaded : Fs... { using Fs::operator()...; };
template <class... Fs> Overloaded(Fs...) -> Overloaded<Fs...>;

constexpr variant<int, double> fixed_value = 2.5;
static_assert(fixed_value.index() == 1 && get<double>(fixed_value) == 2.5 && is_trivially_copyable_v<variant<int, char>>);
static_assert(variant_size_v<variant<int, char>> == 2 && is_same_v<variant_alternative_t<1, variant<int, char>>, char>);

int main() {
    using Value = variant<monostate, bool, long, double, string>;
    Value values[] = {{}, true, 3, 4.5f, "text"};
    for (const Value& v : values) {
        cout << v.index() << ':';
        visit(Overloaded{[](monostate) { cout << "none "; }, [](const auto& x) { cout << x << ' '; }}, v);
    }
    cout << (values[2] < values[3]) << (values[4] == Value("text")) << (values[4] >= Value("u")) << holds_alternative<bool>(values[1]) << '\n';
    variant<int, double> a = 1, b = 0.5;
    cout << visit([](auto x, auto y) -> double { return x + y; }, a, b) << ' ' << (get_if<int>(&b) == nullptr) << *get_if<0>(&a) << ' ';
    cout << sizeof a << ' ' << sizeof(variant<char, bool>) << ' ' << ((a <=> b) < 0) << '\n';
    {
        variant<string, Loud> x(in_place_type<Loud>, 1), y = "s";
        y = x;
        y = x;
        x = "gone";
        x.emplace<1>(2);
        x = Loud(3);
        auto z = std::move(x);
        z.swap(y);
    }
    cout << '\n';
    variant<int, Bomb> risky;
    try {
        get<Bomb>(risky);
    } catch (const bad_variant_access& e) {
        cout << e.what() << '\n';
    }
    try {
        risky.emplace<Bomb>(0);
    } catch (int) {
        cout << risky.valueless_by_exception() << (risky.index() == variant_npos) << '\n';
    }

    any thing = 1, empty;
    cout << any_cast<int>(thing) << empty.has_value() << (thing.type() == typeid(int)) << (any_cast<long>(&thing) == nullptr) << ' ';
    thing = string("boxed");
    any_cast<string&>(thing) += '!';
    empty = thing;
    thing.emplace<double>(2.5);
    cout << any_cast<const string&>(empty) << ' ' << *any_cast<double>(&thing) << ' ' << any_cast<string>(make_any<string>(2, 'z')) << '\n';
    try {
        any_cast<int>(thing);
    } catch (const bad_cast& e) {
        cout << e.what() << '\n';
    }
    type_index first = typeid(int), second = thing.type();
    cout << (first == second) << (second == typeid(double)) << ((first < second) != (second < first)) << '\n';
}
