// std::hash [unord.hash]. The values are those of g++'s library, so that unordered containers iterate in the same order.
#pragma once
#include <type_traits>

namespace std {

// The 64-bit Murmur hash, over little-endian words.
inline size_t __hash_bytes(const void* data, size_t size) noexcept {
    const unsigned long long multiplier = 0xc6a4a7935bd1e995ULL;
    const unsigned char* bytes = static_cast<const unsigned char*>(data);
    unsigned long long state = 0xc70f6907ULL ^ (size * multiplier);
    for (size_t at = 0; at < size; at += 8) {
        size_t length = size - at < 8 ? size - at : 8;
        unsigned long long word = 0;
        for (size_t i = length; i > 0; --i) word = word << 8 | bytes[at + i - 1];
        if (length == 8) {
            word *= multiplier;
            word = (word ^ word >> 47) * multiplier;
        }
        state = (state ^ word) * multiplier;
    }
    state = (state ^ state >> 47) * multiplier;
    return state ^ state >> 47;
}

template <class T>
struct hash {
    static constexpr bool __enabled = __is_scalar(T) && !__is_member_pointer(T);
    hash() requires __enabled = default;

    size_t operator()(const T& value) const noexcept requires __enabled {
        if constexpr (__is_same(T, long double)) return hash<double>()(double(value));
        else if constexpr (__is_floating_point(T)) return value == 0 ? 0 : std::__hash_bytes(&value, sizeof value);
        else if constexpr (__is_same(T, decltype(nullptr))) return 0;
        else return (size_t)value;
    }
};

} // namespace std
