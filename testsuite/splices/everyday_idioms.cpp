// What programs with reflection commonly do, without "using namespace std::meta".
// flags: -std=c++26
// g++: it has no reflection, so it runs the twin
#include <algorithm>
#include <array>
#include <cstdio>
#include <meta>
#include <string>

enum class Suit { clubs, hearts = 4 };
struct Card {
    int rank = 7;
    char mark = 'm';
    int copies = 2;
    Card &operator+=(int n) & noexcept { copies += n; return *this; }
};
namespace table { int seats = 6; }
namespace room = [:^^table:];
template <class T, int n> struct Row { T cells[n]; };
template <class T> requires std::is_integral_v<T> T doubled(T x) { return 2 * x; }
constexpr auto anywhere = std::meta::access_context::unchecked();
constexpr int limit = 9;

template <class E>
const char *name(E value) {
    template for (constexpr auto e : define_static_array(enumerators_of(^^E))) {
        if (value == [:e:]) return identifier_of(e).data();
    }
    return "?";
}

consteval auto integers(std::meta::info type) {
    auto members = nonstatic_data_members_of(type, anywhere);
    std::erase_if(members, [](std::meta::info m) { return type_of(m) != ^^int; });
    return members;
}

// The lambdas are consteval because of what they call.
constexpr std::array kinds = {^^char, ^^Row<char, 3>};
constexpr auto sizes = [] {
    std::array<std::size_t, kinds.size()> result{};
    std::transform(kinds.begin(), kinds.end(), result.begin(), std::meta::size_of);
    return result;
}();
constexpr auto fields = [] {
    std::string text;
    for (auto m : nonstatic_data_members_of(^^Card, anywhere)) text += identifier_of(m);
    return std::define_static_string(text);
}();

constexpr auto row = substitute(^^Row, {^^short, std::meta::reflect_constant(2)});
static_assert(row == (^^Row<short, 2>) && extract<int>(template_arguments_of(row)[1]) == 2);
static_assert(is_value(constant_of(^^limit)) && type_of(constant_of(^^Suit::hearts)) == ^^Suit);
static_assert(can_substitute(^^doubled, {^^long}) && !can_substitute(^^doubled, {^^double}) && !can_substitute(^^Row, {^^int}));
static_assert(is_class_template(^^Row) && is_function_template(^^doubled) && !is_concept(^^Row) && is_namespace_member(^^limit));
constexpr auto add = ^^Card::operator+=;
static_assert(is_operator_function(add) && !is_assignment(add) && is_noexcept(add) && is_lvalue_reference_qualified(add));
static_assert(return_type_of(add) == (^^Card &) && identifier_of(parameters_of(add)[0]) == "n" && !is_final(^^Card));
static_assert(has_default_member_initializer(^^Card::rank) && is_scoped_enum_type(^^Suit) && is_copy_constructible_type(^^Card));
static_assert(rank(^^int[2][5]) == 2 && extent(^^int[2][5], 1) == 5 && !is_assignable_type(^^const int &, ^^int));

int main() {
    using namespace [:^^table:];
    Card card;
    std::printf("%s %s %d %d\n", name(Suit::hearts), name(Suit(1)), room::seats, seats);
    template for (constexpr auto m : define_static_array(integers(^^Card))) std::printf("%d\n", card.[:m:]);
    std::printf("%zu %zu %s\n", sizes[0], sizes[1], fields);
    typename [:row:] pair = {{[:std::meta::reflect_constant(3):], extract<int>(^^limit)}};
    std::printf("%d %d %c\n", pair.cells[0], [:substitute(^^doubled, {^^int}):](pair.cells[1]), card.*extract<char Card::*>(^^Card::mark));
}
