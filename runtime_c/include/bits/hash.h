// std::hash [unord.hash]. The values are those of g++'s library, so that unordered containers iterate in the same order.
#pragma once
#include <type_traits>

namespace std {

// The Murmur hash that suits size_t, over little-endian words.
#if __SIZEOF_SIZE_T__ == 8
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
#else
inline size_t __hash_bytes(const void* data, size_t size) noexcept {
    const unsigned long multiplier = 0x5bd1e995UL;
    const unsigned char* bytes = static_cast<const unsigned char*>(data);
    unsigned long state = 0xc70f6907UL ^ size;
    for (size_t at = 0; at < size; at += 4) {
        size_t length = size - at < 4 ? size - at : 4;
        unsigned long word = 0;
        for (size_t i = length; i > 0; --i) word = word << 8 | bytes[at + i - 1];
        if (length == 4) {
            word *= multiplier;
            state = state * multiplier ^ (word ^ word >> 24) * multiplier;
        } else {
            state = (state ^ word) * multiplier;
        }
    }
    state = (state ^ state >> 13) * multiplier;
    return state ^ state >> 15;
}
#endif

template <class T>
struct [[unplus::role("policy")]] hash {
    static constexpr bool __enabled = __is_scalar(T) && !__is_member_pointer(T);
    hash() requires __enabled = default;

    size_t operator()(const T& value) const noexcept requires __enabled {
        if constexpr (__is_same(T, long double)) return hash<double>()(double(value));
        else if constexpr (__is_floating_point(T)) return value == 0 ? 0 : std::__hash_bytes(&value, sizeof value);
        else if constexpr (__is_same(T, decltype(nullptr))) return 0;
        else return (size_t)value;
    }
};
template <class T> concept __hashable = __is_constructible(hash<__remove_cv(T)>);

} // namespace std
