// Unbiased integers from a random bit generator. The draws are those of g++'s library, so that seeded programs agree.
#pragma once

namespace std {

// The upper half of a 128-bit product.
inline unsigned long long __multiply_high(unsigned long long a, unsigned long long b) noexcept {
    const unsigned long long low = 0xffffffff;
    unsigned long long carry = (a >> 32) * (b & low) + ((a & low) * (b & low) >> 32);
    unsigned long long middle = (a & low) * (b >> 32) + (carry & low);
    return (a >> 32) * (b >> 32) + (carry >> 32) + (middle >> 32);
}

// An integer from 0 to limit, both included.
template <class Generator>
unsigned long long __uniform_int(Generator& generator, unsigned long long limit) {
    constexpr unsigned long long lowest = Generator::min(), width = Generator::max() - lowest;
    if (limit == width) return generator() - lowest;
    if constexpr (width != ~0ULL) {
        // One draw is too narrow: the high digits come from a smaller problem.
        while (limit > width) {
            unsigned long long high = (width + 1) * std::__uniform_int(generator, limit / (width + 1));
            unsigned long long result = high + (generator() - lowest);
            if (result <= limit && result >= high) return result;
        }
    }
    unsigned long long count = limit + 1;
    for (;;) {
        unsigned long long draw = generator() - lowest;
        // A generator of whole words takes Lemire's method: multiply, and reject the few biased low halves.
        if constexpr (width == ~0ULL) {
            if (draw * count >= count || draw * count >= -count % count) return std::__multiply_high(draw, count);
        } else if constexpr (width == 0xffffffff) {
            unsigned long long low = draw * count & width;
            if (low >= count || low >= (width + 1) % count) return draw * count >> 32;
        } else {
            if (draw < width / count * count) return draw / (width / count);
        }
    }
}

} // namespace std
