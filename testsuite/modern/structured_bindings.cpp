// Checks bindings to arrays, members, bit-fields and get functions, by value and by reference.
#include <cstddef>
#include <cstdio>
#include <type_traits>
#include <utility>

struct Entry {
    int key;
    const char *text;
    Entry(int k, const char *t) : key(k), text(t) {}
    Entry(const Entry &o) : key(o.key), text(o.text) { std::printf("copy "); }
    ~Entry() { std::printf("~%d ", key); }
};
struct Flags { unsigned low : 2; mutable int hits; int &target; };
struct Point { int x, y; };
struct Shared : virtual Point {};

class Range {
    int low = 1, high = 4;
public:
    template <std::size_t I> decltype(auto) get() {
        std::printf("get%zu ", I);
        if constexpr (I == 0) return (low); else return high - low;
    }
};
template <> struct std::tuple_size<Range> { static constexpr std::size_t value = 2; };
template <std::size_t I> struct std::tuple_element<I, Range> { using type = int; };

static auto [origin_x, origin_y] = Point{7, 8};

int main() {
    int array[2] = {1, 2};
    auto [a, b] = array;
    auto &[c, d] = array;
    a = 10, d = 20;
    std::printf("%d %d %d %d %d\n", a, b, c, array[1], origin_x + origin_y);
    {
        Entry entries[] = {{1, "one"}, {2, "two"}};
        for (auto [key, text] : entries) std::printf("%d%s ", key *= 10, text);
        for (auto &[key, text] : entries) key += text[0] == 't';
        const auto &[key, text] = Entry(5, "five");
        std::printf("%s%d ", text, std::is_same_v<decltype(key), const int>);
    }
    std::puts("");
    const auto [low, hits, target] = Flags{3, 0, array[0]};
    hits++, target = 30;
    Shared shared{};
    auto &[x, y] = shared;
    y = 6;
    std::printf("%d %d %d %d\n", low, hits, c, shared.y + x);
    Range range;
    auto &[start, length] = range;
    start = 3;
    std::printf("%d %d\n", length, length + start);
    if (auto [n, ok] = std::pair(4, true); ok) std::printf("%d\n", [n] { return n + 1; }());
}
