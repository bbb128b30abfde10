// Support for the programs that run a seeded sequence of container operations and print digests of what they see.
#pragma once
#include <cstdio>

inline unsigned long long seed = 1;
inline unsigned long long digest = 0;

// A number from 0 to n - 1.
inline int below(unsigned long n) {
    seed = seed * 6364136223846793005ULL + 1442695040888963407ULL;
    return int((seed >> 33) % n);
}

inline void note(long long value) { digest = (digest ^ (unsigned long long)value) * 1099511628211ULL + 1; }

inline void report(const char* name, int step) { std::printf("%s %d %016llx\n", name, step, digest); }

// An element that counts its instances and, while `traced` is set, notes every special member call.
struct Item {
    static inline int alive = 0;
    static inline bool traced = false;
    int value;

    static void trace(int event, int value) {
        if (traced) note(event * 100000 + value);
    }
    Item() : value(0) { ++alive, trace(1, 0); }
    Item(int v) : value(v) { ++alive, trace(2, v); }
    Item(const Item& other) : value(other.value) { ++alive, trace(3, value); }
    Item(Item&& other) noexcept : value(other.value) { ++alive, trace(4, value), other.value = -1; }
    Item& operator=(const Item& other) { trace(5, other.value), value = other.value; return *this; }
    Item& operator=(Item&& other) noexcept {
        int moved = other.value;
        trace(6, moved);
        other.value = -1;
        value = moved;
        return *this;
    }
    ~Item() { --alive, trace(7, value); }
    operator int() const { return value; }
};

template <class Range>
void note_all(const Range& range) {
    for (const auto& element : range) note(int(element));
    note(-7);
}
