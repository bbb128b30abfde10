// The hash table under every unordered container: its chains and its growth, without the values.
// Bucket counts and the place of a new node are those of g++'s library, so that iteration gives the same order.
#pragma once
#include <bits/iterator.h>

namespace std {

struct [[unplus::role("hash_link")]] __hash_link {
    using category = forward_iterator_tag;

    __hash_link* next;
    size_t hash;

    __hash_link* successor() const noexcept { return next; }
};

// All nodes are in one list, which starts after `head`, with those of a bucket side by side.
// A bucket points to the link before its first node, and is null if it is empty.
struct __hash_links {
    __hash_link** buckets = nullptr; // null until they are needed
    size_t bucket_count = 1;
    __hash_link head = {nullptr, 0};
    size_t size = 0;
    size_t grow_above = 0; // the size up to which the buckets are known to be enough
    float max_load = 1;

    size_t bucket_of(const __hash_link* link) const noexcept { return link->hash % bucket_count; }
    __hash_link* before_bucket(size_t bucket) const noexcept { return buckets ? buckets[bucket] : nullptr; }
    __hash_link* before(const __hash_link* link) const noexcept {
        __hash_link* previous = buckets[bucket_of(link)];
        while (previous->next != link) previous = previous->next;
        return previous;
    }
    __hash_link* bucket_begin(size_t bucket) const noexcept { return before_bucket(bucket) ? buckets[bucket]->next : nullptr; }
    __hash_link* bucket_end(size_t bucket) const noexcept {
        __hash_link* link = bucket_begin(bucket);
        while (link && bucket_of(link) == bucket) link = link->next;
        return link;
    }

    // Links a node after `previous`, or, if that is null, at the front of its bucket.
    void insert_after(__hash_link* previous, __hash_link* link) noexcept {
        size_t bucket = bucket_of(link);
        if (!previous) previous = buckets[bucket] ? buckets[bucket] : &head;
        if (!buckets[bucket]) buckets[bucket] = previous;
        link->next = previous->next;
        previous->next = link;
        if (link->next) {
            size_t next_bucket = bucket_of(link->next);
            if (next_bucket != bucket) buckets[next_bucket] = link;
        }
        ++size;
    }
    __hash_link* remove_after(__hash_link* previous) noexcept {
        __hash_link* link = previous->next;
        size_t bucket = bucket_of(link);
        previous->next = link->next;
        if (!link->next || bucket_of(link->next) != bucket) {
            if (link->next) buckets[bucket_of(link->next)] = previous;
            if (buckets[bucket] == previous) buckets[bucket] = nullptr;
        }
        --size;
        return link;
    }
    void forget_nodes() noexcept {
        if (buckets)
            for (size_t i = 0; i < bucket_count; ++i) buckets[i] = nullptr;
        head.next = nullptr;
        size = 0;
    }
    // Moves the nodes to new buckets. With keep_runs, neighbours that share a bucket, such as equal keys, keep their order.
    void redistribute(__hash_link** new_buckets, size_t count, bool keep_runs) noexcept {
        __hash_link* link = head.next;
        buckets = new_buckets;
        bucket_count = count;
        grow_above = size_t(count * double(max_load));
        forget_nodes();
        for (__hash_link* previous = nullptr; link;) {
            __hash_link* next = link->next;
            insert_after(keep_runs && previous && bucket_of(previous) == bucket_of(link) ? previous : nullptr, link);
            previous = link;
            link = next;
        }
    }
    // Takes the nodes and buckets of `other`. This table has neither.
    void take(__hash_links& other) noexcept {
        *this = other;
        other = __hash_links();
        other.max_load = max_load;
        if (head.next) buckets[bucket_of(head.next)] = &head;
    }

    size_t buckets_for(size_t elements) const noexcept {
        double exact = elements / double(max_load);
        return size_t(exact) + (size_t(exact) < exact);
    }
    // The bucket count to change to before adding `extra` nodes, or 0 if the present one will do.
    size_t count_to_grow_to(size_t extra) noexcept {
        size_t wanted = size + extra;
        if (wanted <= grow_above) return 0;
        if (grow_above == 0 && wanted < 11) wanted = 11;
        size_t least = size_t(wanted / double(max_load));
        if (least >= bucket_count || !buckets) return usable_count(least < 2 * bucket_count ? 2 * bucket_count : least + 1);
        grow_above = size_t(bucket_count * double(max_load));
        return 0;
    }
    static size_t usable_count(size_t least) noexcept {
        static const unsigned primes[] = {
            2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89, 97, 103, 109, 113, 127,
            137, 139, 149, 157, 167, 179, 193, 199, 211, 227, 241, 257, 277, 293, 313, 337, 359, 383, 409, 439, 467, 503, 541,
            577, 619, 661, 709, 761, 823, 887, 953, 1031, 1109, 1193, 1289, 1381, 1493, 1613, 1741, 1879, 2029, 2179, 2357, 2549,
            2753, 2971, 3209, 3469, 3739, 4027, 4349, 4703, 5087, 5503, 5953, 6427, 6949, 7517, 8123, 8783, 9497, 10273, 11113,
            12011, 12983, 14033, 15173, 16411, 17749, 19183, 20753, 22447, 24281, 26267, 28411, 30727, 33223, 35933, 38873, 42043,
            45481, 49201, 53201, 57557, 62233, 67307, 72817, 78779, 85229, 92203, 99733, 107897, 116731, 126271, 136607, 147793,
            159871, 172933, 187091, 202409, 218971, 236897, 256279, 277261, 299951, 324503, 351061, 379787, 410857, 444487,
            480881, 520241, 562841, 608903, 658753, 712697, 771049, 834181, 902483, 976369, 1056323, 1142821, 1236397, 1337629,
            1447153, 1565659, 1693859, 1832561, 1982627, 2144977, 2320627, 2510653, 2716249, 2938679, 3179303, 3439651, 3721303,
            4026031, 4355707, 4712381, 5098259, 5515729, 5967347, 6456007, 6984629, 7556579, 8175383, 8844859, 9569143, 10352717,
            11200489, 12117689, 13109983, 14183539, 15345007, 16601593, 17961079, 19431899, 21023161, 22744717, 24607243,
            26622317, 28802401, 31160981, 33712729, 36473443, 39460231, 42691603, 46187573, 49969847, 54061849, 58488943,
            63278561, 68460391, 74066549, 80131819, 86693767, 93793069, 101473717, 109783337, 118773397, 128499677, 139022417,
            150406843, 162723577, 176048909, 190465427, 206062531, 222936881, 241193053, 260944219, 282312799, 305431229,
            330442829, 357502601, 386778277, 418451333, 452718089, 489790921, 529899637, 573292817, 620239453, 671030513,
            725980837, 785430967, 849749479, 919334987, 994618837, 1076067617, 1164186217, 1259520799, 1362662261, 1474249943,
            1594975441, 1725587117, 1866894511, 2019773507, 2185171673, 2364114217, 2557710269, 2767159799, 2993761039,
            3238918481, 3504151727, 3791104843, 4101556399, 4294967291,
        };
        for (unsigned prime : primes)
            if (prime >= least) return prime;
        return least;
    }
};

} // namespace std
