// Checks if constexpr with init-statements, early returns, destructors and code that is valid for one type only.
#include <cstdio>
#include <type_traits>

template <class> constexpr bool never = false;
struct Guard { int id; ~Guard() { std::printf("~%d ", id); } };
struct Sized { int size() const { return 3; } };

template <class T> auto measure(const T &x) {
    Guard outer{1};
    if constexpr (Guard inner{2}; std::is_arithmetic_v<T>) {
        return x * 2;
    } else if constexpr (constexpr auto n = std::extent_v<T>; n > 0) {
        return n;
    } else if constexpr (requires { x.size(); }) {
        Guard last{3};
        return x.size();
    } else {
        static_assert(never<T>, "cannot be measured");
    }
}

template <class First, class... Rest> void list(First first, Rest... rest) {
    std::printf("%d", int(first));
    if constexpr (sizeof...(rest) > 1) std::printf(", ");
    else if constexpr (sizeof...(rest) == 1) std::printf(" and ");
    if constexpr (sizeof...(rest) != 0) list(rest...);
    else std::puts(".");
}

template <bool Skip> int loop() {
    int total = 0;
    for (int i = 0; i < 4; i++) {
        if (i == 1)
            if constexpr (Skip) continue; else total += 100;
        else
            total += i;
    }
    return total;
}

int declared_only();

int main() {
    std::printf("= %g\n", measure(1.25));
    std::printf("= %zu\n", measure("four"));
    std::printf("= %d\n", measure(Sized()));
    list(1, 2L, 'a', 4.5);
    if constexpr (sizeof(int) == 1) std::printf("%d\n", declared_only());
    std::printf("%d %d\n", loop<true>(), loop<false>());
}
