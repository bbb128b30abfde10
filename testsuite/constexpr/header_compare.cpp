// <compare> and <concepts>
#include <compare>
#include <concepts>
#include <cstdio>
#include <limits>

struct Version {
    int major, minor;
    auto operator<=>(const Version&) const = default;
};
struct Legacy {
    int rank;
    bool operator==(const Legacy& other) const { return rank == other.rank; }
    bool operator<(const Legacy& other) const { return rank < other.rank; }
};
struct Unique { Unique(Unique&&); Unique& operator=(Unique&&); };
struct Newer : Version {};

static_assert(std::regular<Version> && std::totally_ordered<Version> && std::three_way_comparable<Version, std::strong_ordering>);
static_assert(std::equality_comparable<Legacy> && !std::totally_ordered<Legacy> && !std::three_way_comparable<double, std::weak_ordering>);
static_assert(std::movable<Unique> && !std::copyable<Unique> && !std::default_initializable<Unique> && std::swappable<int[2]>);
static_assert(std::derived_from<Newer, Version> && std::convertible_to<int, double> && std::common_with<int, long>);
static_assert(std::totally_ordered_with<int, double> && std::assignable_from<int&, long> && std::predicate<bool (*)(int), char>);
static_assert(std::same_as<std::common_comparison_category_t<std::strong_ordering, std::weak_ordering>, std::weak_ordering>);
static_assert(std::same_as<std::compare_three_way_result_t<float>, std::partial_ordering> && Version{1, 2} < Version{1, 3});

const char* kind(std::integral auto) { return "integral"; }
const char* kind(std::signed_integral auto) { return "signed"; }
const char* kind(std::floating_point auto) { return "floating"; }

void show(std::partial_ordering order) {
    std::printf("%d%d%d%d%d%d %d%d %d\n", std::is_lt(order), std::is_lteq(order), order == 0, order != 0, std::is_gteq(order),
                std::is_gt(order), 0 < order, 0 >= order, (0 <=> order) == std::partial_ordering::less);
}

int main() {
    std::printf("%s %s %s\n", kind(1u), kind(1), kind(1.0));
    const double nan = std::numeric_limits<double>::quiet_NaN();
    show(1 <=> 2);
    show(nan <=> 1.0);
    show(std::compare_three_way()(Version{2, 0}, Version{1, 9}));
    show(std::strong_order(-0.0, 0.0));
    show(std::weak_order(-0.0, 0.0));
    show(std::strong_order(nan, 1.0));
    show(std::compare_weak_order_fallback(Legacy{1}, Legacy{2}));
}
