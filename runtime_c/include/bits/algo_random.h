// Shuffling and sampling [alg.random.shuffle], [alg.random.sample]. The draws are those of g++'s library.
#pragma once
#include <bits/algobase.h>
#include <bits/uniform_int.h>
#include <cstdlib>

namespace std {

// Whether one draw is wide enough to yield two numbers below n.
template <class Generator>
bool __draws_in_pairs(Generator&, unsigned long long n) { return (Generator::max() - Generator::min()) / n >= n; }

template <class It, class Generator>
void shuffle(It first, It last, Generator&& generator) {
    unsigned long long n = last - first;
    if (n == 0) return;
    bool pairs = std::__draws_in_pairs(generator, n);
    for (unsigned long long i = 1; i < n; ++i) {
        if (pairs && (n - i) % 2 == 0) {
            unsigned long long both = std::__uniform_int(generator, (i + 1) * (i + 2) - 1);
            std::iter_swap(first + i, first + both / (i + 2));
            ++i;
            std::iter_swap(first + i, first + both % (i + 1));
        } else {
            std::iter_swap(first + i, first + std::__uniform_int(generator, i));
        }
    }
}

template <class It, class Generator>
void random_shuffle(It first, It last, Generator&& below) {
    for (__difference_of<It> i = 1; i < last - first; ++i) {
        It other = first + below(i + 1);
        if (other != first + i) std::iter_swap(first + i, other);
    }
}

template <class It>
void random_shuffle(It first, It last) {
    std::random_shuffle(first, last, [](ptrdiff_t n) { return std::rand() % n; });
}

#if __cplusplus >= 201703L
template <class In, class Out, class Size, class Generator>
Out sample(In first, In last, Out out, Size count, Generator&& generator) {
    unsigned long long wanted = count;
    if constexpr (__forward<In>) {
        // Each element is taken with the probability wanted / left.
        unsigned long long left = std::distance(first, last), both = 0;
        if (left == 0) return out;
        if (wanted > left) wanted = left;
        bool pairs = std::__draws_in_pairs(generator, left), second = false;
        for (; wanted > 0; ++first, (void)--left) {
            unsigned long long draw;
            if (second) {
                draw = both % left;
                second = false;
            } else if (pairs && left > 1) {
                both = std::__uniform_int(generator, left * (left - 1) - 1);
                draw = both / (left - 1);
                second = true;
            } else {
                draw = std::__uniform_int(generator, left - 1);
            }
            if (draw < wanted) *out = *first, (void)++out, (void)--wanted;
        }
        return out;
    } else {
        unsigned long long seen = 0;
        for (; first != last; ++first, (void)++seen) {
            unsigned long long at = seen < wanted ? seen : std::__uniform_int(generator, seen);
            if (at < wanted) out[at] = *first;
        }
        return out + std::min(seen, wanted);
    }
}
#endif

} // namespace std
