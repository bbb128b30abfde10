// The queries of <meta>, splices of types, values and functions, and reflections as template arguments.
// flags: -std=c++26
// g++: it has no reflection, so it runs the twin
#include <cstdio>
#include <meta>
#include <type_traits>
using namespace std::meta;

enum class Colour { red, green = 5, blue };
struct Tag { char tag; };
struct Record : Tag {
    int id;
    unsigned flags : 3, mode : 4;
    double weight;
    static int count;
    int twice() const { return 2 * id; }
};
int Record::count = 3;
class Account {
    friend struct Auditor;
    int balance = 0;
protected:
    int limit = 0;
public:
    int number = 0;
    static constexpr auto inside = access_context::current();
};
struct Auditor { static constexpr auto context = access_context::current(); };
struct Savings : Account { static constexpr auto context = access_context::current(); };
namespace shapes { int corners(int n) { return 4 * n; } using Size = long; }
using Alias = const Record &;

constexpr auto all = access_context::unchecked();
consteval size_t visible(access_context from) { return nonstatic_data_members_of(^^Account, from).size(); }

consteval size_t visibleHere(access_context from = access_context::current()) { return visible(from); }
struct Heir : Account { static constexpr size_t sees = visibleHere(); };
static_assert(visibleHere() == 1 && Heir::sees == 2); // a default argument describes the caller

static_assert((^^Alias) != (^^const Record &) && dealias(^^Alias) == (^^const Record &));
static_assert(remove_cvref(^^Alias) == (^^Record) && parent_of(^^Record::id) == (^^Record) && parent_of(^^Record) == ^^::);
static_assert(is_base(bases_of(^^Record, all)[0]) && !is_virtual(bases_of(^^Record, all)[0]) && is_class_type(^^Record));
static_assert(is_bit_field(^^Record::mode) && is_static_member(^^Record::count) && is_function(^^Record::twice));
static_assert(is_accessible(^^Account::number, access_context::unprivileged()) && info() == info{});
static_assert(has_inaccessible_nonstatic_data_members(^^Account, Savings::context) && !has_inaccessible_bases(^^Savings, all));
static_assert(std::is_same_v<typename[:type_of(^^Record::weight):], double> && !std::is_enum_v<info>);
static_assert(members_of(^^Record, all)[4] == (^^Record::count) && members_of(^^shapes, all).size() == 2);

template <info Member> int get(const Record &r) { return r.[:Member:]; }

const char *name(Colour c) {
    template for (constexpr info e : std::define_static_array(enumerators_of(^^Colour))) {
        if (c == [:e:]) return identifier_of(e).data();
    }
    return "?";
}

int main() {
    std::printf("%s %s %s\n", name(Colour::red), name(Colour::blue), name(Colour(1)));
    template for (constexpr info m : std::define_static_array(nonstatic_data_members_of(^^Record, all))) {
        if constexpr (is_bit_field(m)) continue;
        else std::printf("%s at %td size %zu\n", identifier_of(m).data(), offset_of(m).bytes, size_of(m));
    }
    std::printf("%zu %zu %zu %zu\n", visible(Account::inside), visible(Auditor::context), visible(Savings::context),
                visible(access_context::current()));
    Record r = {{'t'}, 21, 5, 9, 1.5};
    typename[:^^shapes::Size:] size = [:^^shapes::corners:](2) + [:^^shapes:]::corners(1) + [:^^Record::count:];
    std::printf("%d %d %d %ld\n", get<^^Record::id>(r), get<^^Record::mode>(r), r.[:^^Record::twice:](), size);
    template for (auto value : {1, 2.5, 'c'}) {
        if (sizeof value == 1) break;
        std::printf("%g ", double(value));
    }
    Tag tag = {'x'};
    template for (auto &part : tag) std::printf("%c\n", ++part);
}
