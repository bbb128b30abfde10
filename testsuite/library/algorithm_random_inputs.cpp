// Checks the algorithms on seeded inputs with many equivalent elements, so that the place of each shows.
#include <algorithm>
#include <forward_list>
#include <list>
#include <numeric>
#include <vector>
#include "random_operations.h"
using namespace std;

bool by_tens(int a, int b) { return a / 10 < b / 10; }
bool same_tens(int a, int b) { return a / 10 == b / 10; }
bool odd(int a) { return a % 2; }

template <class T, T Low, T High>
struct Bits {
    using result_type = T;
    static constexpr T min() { return Low; }
    static constexpr T max() { return High; }
    T operator()() {
        below(1);
        unsigned long long bits = seed ^ seed >> 29;
        return T(High - Low + 1) == 0 ? T(bits) : T(Low + bits % (High - Low + 1ULL));
    }
};

vector<int> input(int size, int limit) {
    vector<int> v(below(size));
    generate(v.begin(), v.end(), [limit] { return below(limit); });
    return v;
}

void sorting() {
    const vector<int> source = input(200, 300);
    int k = below(source.size() + 1);
    vector<int> v;
    auto fresh = [&] { note_all(v), v = source; };
    fresh(), sort(v.begin(), v.end(), by_tens);
    fresh(), sort(v.rbegin(), v.rend());
    fresh(), stable_sort(v.begin(), v.end(), by_tens);
    fresh(), partial_sort(v.begin(), v.begin() + k, v.end(), by_tens);
    fresh(), nth_element(v.begin(), v.begin() + k, v.end(), by_tens);
    fresh(), note(partial_sort_copy(source.begin(), source.end(), v.begin(), v.begin() + k, by_tens) - v.begin());
    fresh(), note(is_heap_until(v.begin(), v.end()) - v.begin()), make_heap(v.begin(), v.end(), by_tens);
    note_all(v), note(is_heap(v.begin(), v.end(), by_tens)), sort_heap(v.begin(), v.end(), by_tens);
    fresh(), sort(v.begin(), v.begin() + k), sort(v.begin() + k, v.end()), inplace_merge(v.begin(), v.begin() + k, v.end(), by_tens);
    fresh(), note(is_sorted_until(v.begin(), v.end()) - v.begin());
}

template <class C>
void rearranging() {
    const vector<int> source = input(20, 40);
    int k = below(source.size() + 1);
    C c;
    auto fresh = [&] { note_all(c), c.assign(source.begin(), source.end()); };
    auto place = [&](typename C::iterator it) { note(distance(c.begin(), it)); };
    fresh(), place(rotate(c.begin(), next(c.begin(), k), c.end()));
    fresh(), place(partition(c.begin(), c.end(), odd)), place(partition_point(c.begin(), c.end(), odd));
    note(is_partitioned(c.begin(), c.end(), odd));
    fresh(), place(unique(c.begin(), c.end(), same_tens));
    fresh(), place(remove_if(c.begin(), c.end(), odd));
    fresh(), place(remove(c.begin(), c.end(), k));
    fresh(), replace(c.begin(), c.end(), k, -1), replace_if(c.begin(), c.end(), odd, 0);
    if constexpr (!is_same<C, forward_list<int>>::value) {
        fresh(), place(stable_partition(c.begin(), c.end(), odd));
        fresh(), reverse(c.begin(), c.end());
        fresh(), note(next_permutation(c.begin(), c.end(), by_tens));
        fresh(), note(prev_permutation(c.begin(), c.end()));
    }
    fresh();
}

void searching() {
    vector<int> v = input(14, 3), w = input(4, 3);
    auto b = v.begin(), e = v.end();
    note(find(b, e, 2) - b), note(find_if(b, e, odd) - b), note(find_if_not(b, e, odd) - b), note(count(b, e, 1)), note(count_if(b, e, odd));
    note(all_of(b, e, odd)), note(any_of(b, e, odd)), note(none_of(b, e, odd)), note(adjacent_find(b, e) - b);
    note(search(b, e, w.begin(), w.end()) - b), note(find_end(b, e, w.begin(), w.end()) - b), note(find_first_of(b, e, w.begin(), w.end()) - b);
    note(search_n(b, e, w.size(), 1) - b), note(mismatch(b, e, w.begin(), w.end()).first - b), note(equal(b, e, w.begin(), w.end()));
    note(is_permutation(b, b + min(v.size(), w.size()), w.begin())), note(lexicographical_compare(b, e, w.begin(), w.end()));
    note(min_element(b, e) - b), note(max_element(b, e) - b), note(minmax_element(b, e).first - b), note(minmax_element(b, e).second - b);
}

void copying() {
    vector<int> v = input(20, 100), w = input(20, 100), out, rest;
    auto b = v.begin(), e = v.end();
    auto to = back_inserter(out);
    copy_if(b, e, to, odd), copy_n(b, v.size() / 2, to), remove_copy_if(b, e, to, odd), replace_copy(b, e, to, 5, 6), reverse_copy(b, e, to);
    unique_copy(b, e, to, same_tens), rotate_copy(b, b + v.size() / 3, e, to), partition_copy(b, e, to, back_inserter(rest), odd);
    transform(b, e, b, to, multiplies<int>()), partial_sum(b, e, to), adjacent_difference(b, e, to);
    inclusive_scan(b, e, to), exclusive_scan(b, e, to, 3), transform_inclusive_scan(b, e, to, plus<>(), negate<>());
    note(accumulate(b, e, 1, bit_xor<>())), note(inner_product(b, e, b, 0)), note(reduce(b, e)), note(transform_reduce(b, e, b, 0));
    sort(b, e), sort(w.begin(), w.end());
    merge(b, e, w.begin(), w.end(), to, by_tens), set_union(b, e, w.begin(), w.end(), to, by_tens);
    set_intersection(b, e, w.begin(), w.end(), to, by_tens), set_difference(b, e, w.begin(), w.end(), to, by_tens);
    set_symmetric_difference(b, e, w.begin(), w.end(), to, by_tens), note(includes(b, e, w.begin(), w.begin() + w.size() / 6, by_tens));
    int key = below(100);
    note(lower_bound(b, e, key) - b), note(upper_bound(b, e, key) - b), note(binary_search(b, e, key)), note(equal_range(b, e, key, by_tens).second - b);
    note(gcd(key - 50, int(v.size()))), note(lcm(key - 50, int(w.size()))), note(clamp(key, 20, 70));
    note_all(out), note_all(rest);
}

template <class Generator>
void drawing() {
    vector<int> v(below(40)), out;
    iota(v.begin(), v.end(), 0);
    int wanted = below(50);
    shuffle(v.begin(), v.end(), Generator());
    sample(v.begin(), v.end(), back_inserter(out), wanted, Generator());
    note_all(v), note_all(out);
}

// A comparison that chooses its answers so as to make any quicksort quadratic (McIlroy's adversary).
void adversary() {
    const int n = 5000;
    vector<int> value(n, n), order(n);
    int fixed = 0, candidate = 0, comparisons = 0;
    iota(order.begin(), order.end(), 0);
    sort(order.begin(), order.end(), [&](int a, int b) {
        ++comparisons;
        if (value[a] == n && value[b] == n) value[a == candidate ? a : b] = fixed++;
        if (value[a] == n) candidate = a;
        else if (value[b] == n) candidate = b;
        return value[a] < value[b];
    });
    printf("adversary: sorted %d, n log n %d\n", is_sorted(order.begin(), order.end(), [&](int a, int b) { return value[a] < value[b]; }), comparisons < 5 * 13 * n);
}

void repeat(const char* name, void (*test)()) {
    for (int i = 0; i < 300; ++i) test();
    report(name, 300);
}

int main() {
    repeat("sorting", sorting);
    repeat("vector", rearranging<vector<int>>);
    repeat("list", rearranging<list<int>>);
    repeat("forward_list", rearranging<forward_list<int>>);
    repeat("searching", searching);
    repeat("copying", copying);
    repeat("32 bits", drawing<Bits<unsigned, 0, ~0U>>);
    repeat("64 bits", drawing<Bits<unsigned long, 0, ~0UL>>);
    repeat("31 bits", drawing<Bits<unsigned, 1, 2147483646>>);
    repeat("4 bits", drawing<Bits<unsigned, 0, 15>>);
    adversary();
}
