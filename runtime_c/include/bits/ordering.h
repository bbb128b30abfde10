// The comparison categories ([cmp.categories]) and the three-way comparison that the containers use.
// A category's one field is -1 for less, 0 for equal, 1 for greater and 2 for unordered; the compiler relies on that.
// The literal 0 that a category is compared with arrives as a nullptr_t.
#pragma once
#include <bits/core.h>

namespace std {

class weak_ordering;
class strong_ordering;

class partial_ordering {
    signed char value;
    constexpr explicit partial_ordering(signed char value) noexcept : value(value) {}
    friend weak_ordering;
    friend strong_ordering;

public:
    static const partial_ordering less, equivalent, greater, unordered;
    friend constexpr bool operator==(partial_ordering a, partial_ordering b) noexcept { return a.value == b.value; }
    friend constexpr bool operator==(partial_ordering order, nullptr_t) noexcept { return order.value == 0; }
    friend constexpr bool operator<(partial_ordering order, nullptr_t) noexcept { return order.value < 0; }
    friend constexpr bool operator<=(partial_ordering order, nullptr_t) noexcept { return order.value <= 0; }
    friend constexpr bool operator>(partial_ordering order, nullptr_t) noexcept { return order.value == 1; }
    friend constexpr bool operator>=(partial_ordering order, nullptr_t) noexcept { return order.value == 0 || order.value == 1; }
    friend constexpr bool operator<(nullptr_t, partial_ordering order) noexcept { return order.value == 1; }
    friend constexpr bool operator<=(nullptr_t, partial_ordering order) noexcept { return order.value == 0 || order.value == 1; }
    friend constexpr bool operator>(nullptr_t, partial_ordering order) noexcept { return order.value < 0; }
    friend constexpr bool operator>=(nullptr_t, partial_ordering order) noexcept { return order.value <= 0; }
    friend constexpr partial_ordering operator<=>(partial_ordering order, nullptr_t) noexcept { return order; }
    friend constexpr partial_ordering operator<=>(nullptr_t, partial_ordering order) noexcept { return order.value == 2 ? order : partial_ordering(-order.value); }
};
inline constexpr partial_ordering partial_ordering::less(-1);
inline constexpr partial_ordering partial_ordering::equivalent(0);
inline constexpr partial_ordering partial_ordering::greater(1);
inline constexpr partial_ordering partial_ordering::unordered(2);

class weak_ordering {
    signed char value;
    constexpr explicit weak_ordering(signed char value) noexcept : value(value) {}
    friend strong_ordering;

public:
    static const weak_ordering less, equivalent, greater;
    constexpr operator partial_ordering() const noexcept { return partial_ordering(value); }
    friend constexpr bool operator==(weak_ordering a, weak_ordering b) noexcept { return a.value == b.value; }
    friend constexpr bool operator==(weak_ordering order, nullptr_t) noexcept { return order.value == 0; }
    friend constexpr bool operator<(weak_ordering order, nullptr_t) noexcept { return order.value < 0; }
    friend constexpr bool operator<=(weak_ordering order, nullptr_t) noexcept { return order.value <= 0; }
    friend constexpr bool operator>(weak_ordering order, nullptr_t) noexcept { return order.value > 0; }
    friend constexpr bool operator>=(weak_ordering order, nullptr_t) noexcept { return order.value >= 0; }
    friend constexpr bool operator<(nullptr_t, weak_ordering order) noexcept { return order.value > 0; }
    friend constexpr bool operator<=(nullptr_t, weak_ordering order) noexcept { return order.value >= 0; }
    friend constexpr bool operator>(nullptr_t, weak_ordering order) noexcept { return order.value < 0; }
    friend constexpr bool operator>=(nullptr_t, weak_ordering order) noexcept { return order.value <= 0; }
    friend constexpr weak_ordering operator<=>(weak_ordering order, nullptr_t) noexcept { return order; }
    friend constexpr weak_ordering operator<=>(nullptr_t, weak_ordering order) noexcept { return weak_ordering(-order.value); }
};
inline constexpr weak_ordering weak_ordering::less(-1);
inline constexpr weak_ordering weak_ordering::equivalent(0);
inline constexpr weak_ordering weak_ordering::greater(1);

class strong_ordering {
    signed char value;
    constexpr explicit strong_ordering(signed char value) noexcept : value(value) {}

public:
    static const strong_ordering less, equal, equivalent, greater;
    constexpr operator partial_ordering() const noexcept { return partial_ordering(value); }
    constexpr operator weak_ordering() const noexcept { return weak_ordering(value); }
    friend constexpr bool operator==(strong_ordering a, strong_ordering b) noexcept { return a.value == b.value; }
    friend constexpr bool operator==(strong_ordering order, nullptr_t) noexcept { return order.value == 0; }
    friend constexpr bool operator<(strong_ordering order, nullptr_t) noexcept { return order.value < 0; }
    friend constexpr bool operator<=(strong_ordering order, nullptr_t) noexcept { return order.value <= 0; }
    friend constexpr bool operator>(strong_ordering order, nullptr_t) noexcept { return order.value > 0; }
    friend constexpr bool operator>=(strong_ordering order, nullptr_t) noexcept { return order.value >= 0; }
    friend constexpr bool operator<(nullptr_t, strong_ordering order) noexcept { return order.value > 0; }
    friend constexpr bool operator<=(nullptr_t, strong_ordering order) noexcept { return order.value >= 0; }
    friend constexpr bool operator>(nullptr_t, strong_ordering order) noexcept { return order.value < 0; }
    friend constexpr bool operator>=(nullptr_t, strong_ordering order) noexcept { return order.value <= 0; }
    friend constexpr strong_ordering operator<=>(strong_ordering order, nullptr_t) noexcept { return order; }
    friend constexpr strong_ordering operator<=>(nullptr_t, strong_ordering order) noexcept { return strong_ordering(-order.value); }
};
inline constexpr strong_ordering strong_ordering::less(-1);
inline constexpr strong_ordering strong_ordering::equal(0);
inline constexpr strong_ordering strong_ordering::equivalent(0);
inline constexpr strong_ordering strong_ordering::greater(1);

template <class... Ts>
using common_comparison_category_t =
    conditional_t<!((__is_same(Ts, strong_ordering) || __is_same(Ts, weak_ordering) || __is_same(Ts, partial_ordering)) && ...), void,
                  conditional_t<(__is_same(Ts, partial_ordering) || ...), partial_ordering,
                                conditional_t<(__is_same(Ts, weak_ordering) || ...), weak_ordering, strong_ordering>>>;

// synth-three-way ([expos.only.func]): <=> where there is one, else an ordering made from <.
template <class T, class U>
    requires requires(const T& a, const U& b) { bool(a < b); bool(b < a); }
constexpr auto __synth_three_way(const T& a, const U& b) {
    if constexpr (requires { a <=> b; bool(a == b); }) {
        return a <=> b;
    } else {
        if (a < b) return weak_ordering::less;
        if (b < a) return weak_ordering::greater;
        return weak_ordering::equivalent;
    }
}
template <class T, class U = T> using __synth_three_way_t = decltype(std::__synth_three_way(declval<T&>(), declval<U&>()));

}  // namespace std
