// <utility> and <initializer_list>
#include <cstdio>
#include <utility>

struct Tracer {
    int id;
    Tracer(int id = 0) : id(id) {}
    Tracer(const Tracer& other) : id(other.id) { std::printf("copy %d\n", id); }
    Tracer(Tracer&& other) : id(std::exchange(other.id, -1)) { std::printf("move %d\n", id); }
    Tracer& operator=(Tracer&& other) {
        id = std::exchange(other.id, -1);
        std::printf("assign %d\n", id);
        return *this;
    }
    bool operator<(const Tracer& other) const { return id < other.id; }
};

template <std::size_t... Is> constexpr std::size_t sum(std::index_sequence<Is...>) { return (Is + ... + 0); }
constexpr int total(std::initializer_list<int> list) {
    int sum = 0;
    for (const int* p = std::begin(list); p != std::end(list); ++p) sum += *p;
    return sum;
}

static_assert(sum(std::make_index_sequence<5>()) == 10 && std::index_sequence_for<int, char>::size() == 2);
static_assert(total({1, 2, 3}) == 6 && total({}) == 0);
static_assert(std::cmp_less(-1, 1u) && std::cmp_not_equal(-1, ~0u) && std::in_range<unsigned char>(255) && !std::in_range<unsigned>(-1));
static_assert(std::make_pair(1, 2.0) < std::make_pair(1, 3.0) && std::get<double>(std::pair(1, 2.5)) == 2.5);
static_assert(std::tuple_size_v<const std::pair<int, int>> == 2 && !std::is_copy_assignable_v<std::pair<const int, int>>);
static_assert(std::is_trivially_copy_constructible_v<std::pair<int, int>> && sizeof(std::pair<char, int>) == 8);

int main() {
    std::pair<Tracer, int> a(1, 10), b = {2, 20};
    swap(a, b);
    auto [tracer, number] = std::move(a);
    std::printf("%d %d %d %d\n", tracer.id, number, a.first.id, a < b);
    Tracer kept = std::move_if_noexcept(tracer);
    std::pair<Tracer, long> converted = std::as_const(b);
    int x = 1, y = 2;
    std::pair<int&, int&> both(x, y);
    both = std::pair(7, 8);
    int left[2][2] = {{1, 2}, {3, 4}}, right[2][2] = {};
    std::swap(left, right);
    std::printf("%d %ld %d %d %d %d\n", kept.id, std::get<1>(converted), x, y, left[1][1], right[1][1]);
}
