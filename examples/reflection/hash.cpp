// A hash over every subobject. A splice reaches a direct base even where its type is ambiguous.
// flags: -std=c++26
// g++: it has no reflection
#include <cstdio>
#include <meta>
#include <type_traits>

template <class T>
unsigned hash(const T &value, unsigned seed = 7) {
    if constexpr (std::is_class_v<T>) {
        constexpr auto everything = std::meta::access_context::unchecked();
        template for (constexpr auto part : std::define_static_array(std::meta::subobjects_of(^^T, everything))) {
            seed = hash(value.[:part:], seed);
        }
        return seed;
    } else {
        return seed * 31 + static_cast<unsigned>(value);
    }
}

struct Id { int id; };
struct Item : Id { char grade; };
struct Order : Id, Item { short count; };

int main() {
    Order order = {{1}, {{2}, 'a'}, 3};
    unsigned by_hand = (((7 * 31 + 1) * 31 + 2) * 31 + 'a') * 31 + 3;
    std::printf("%u %u\n", hash(order), by_hand);
}
