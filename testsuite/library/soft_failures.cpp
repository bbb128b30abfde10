// Checks that views, hashes and lists of unfit types fail softly, and what <string> brings in.
#include <cstdio>
#include <optional>
#include <ranges>
#include <string>
#include <variant>

struct Once : std::ranges::view_base {
    Once() = default;
    Once(Once&&) = default;
    Once& operator=(Once&&) = default;
    int* begin() const { return nullptr; }
    int* end() const { return nullptr; }
};
template <class R> concept viewable = requires(R&& r) { std::views::all(static_cast<R&&>(r)); };
template <class R> concept takeable = requires(R&& r) { static_cast<R&&>(r) | std::views::take(1); };

struct Abstract {
    virtual void run() = 0;
};
template <class T> concept resettable = requires(T& t) { t = {}; };
template <class T> concept hashable = requires(T t) { std::hash<T>{}(t); };

int main() {
    std::printf("%d %d\n", hashable<std::optional<Once>>, hashable<std::variant<int, Once>>);
    std::printf("%d %d\n", hashable<std::optional<const int>>, hashable<std::variant<int, std::string>>);
    std::printf("%d %d %d %d\n", viewable<Once>, viewable<Once&>, takeable<Once>, takeable<Once&>);
    std::printf("%d %d\n", resettable<Once>, resettable<Abstract>);
    std::allocator<int> alloc;
    using Traits = std::allocator_traits<std::allocator<int>>;
    int* p = std::construct_at(Traits::allocate(alloc, 1), 7);
    std::printf("%d %d\n", *p, __GXX_EXPERIMENTAL_CXX0X__);
    Traits::deallocate(alloc, p, 1);
}
