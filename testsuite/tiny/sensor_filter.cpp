// Checks the parts of the library that need no heap, with lambdas, a ring buffer and fixed-point arithmetic.
#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdio>
#include <numeric>
#include <optional>
#include <string_view>
#include <utility>

template <class T, std::size_t N> class Ring {
    std::array<T, N> items{};
    std::size_t first = 0, count = 0;

public:
    bool push(const T &item) {
        if (count == N) return false;
        items[(first + count++) % N] = item;
        return true;
    }
    std::optional<T> pop() {
        if (count == 0) return std::nullopt;
        count--;
        return items[std::exchange(first, (first + 1) % N)];
    }
};

struct Fixed {
    std::int32_t raw;
    constexpr Fixed operator*(Fixed other) const { return {raw * other.raw / 256}; }
    constexpr Fixed operator+(Fixed other) const { return {raw + other.raw}; }
};

struct Sample {
    std::uint8_t channel;
    Fixed value;
};

constexpr std::array<std::uint8_t, 8> squares = [] {
    std::array<std::uint8_t, 8> table{};
    for (std::size_t i = 0; i < table.size(); i++) table[i] = static_cast<std::uint8_t>(i * i);
    return table;
}();

static std::pair<int, int> range(std::initializer_list<int> values) { return {std::min(values), std::max(values)}; }

int main() {
    Ring<Sample, 4> ring;
    for (std::uint8_t i = 1; ring.push({i, {squares[i] * 256}}); i++) std::printf("queued %d\n", i);

    Fixed mean{0};
    const Fixed half{128};
    auto smooth = [&mean, half](Fixed next) { mean = mean * half + next * half; };
    while (auto sample = ring.pop()) {
        smooth(sample->value);
        std::printf("%d: %ld\n", sample->channel, static_cast<long>(mean.raw));
    }

    int readings[] = {7, 2, 9, 4};
    std::sort(std::begin(readings), std::end(readings), [](int a, int b) { return a > b; });
    auto [low, high] = range({readings[1], readings[0], 3});
    std::printf("%d %d %d\n", low, high, std::accumulate(readings, readings + 4, 0));

    std::string_view command = "set gain";
    command.remove_prefix(command.find(' ') + 1);
    std::printf("%d\n", command == "gain");
}
