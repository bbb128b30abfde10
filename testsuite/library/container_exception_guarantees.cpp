// Makes every copy and allocation of an operation fail in turn, and checks that nothing leaks and,
// where the standard promises it, that the container is unchanged.
#include <algorithm>
#include <cstdio>
#include <deque>
#include <forward_list>
#include <list>
#include <map>
#include <memory>
#include <set>
#include <unordered_set>
#include <vector>

int fuse = -1, alive = 0, blocks = 0;

void burn() {
    if (fuse >= 0 && fuse-- == 0) throw 1;
}

struct Fragile {
    int value;
    Fragile(int v = 0) : value(v) { burn(), ++alive; }
    Fragile(const Fragile& other) : value(other.value) { burn(), ++alive; }
    Fragile& operator=(const Fragile& other) { burn(), value = other.value; return *this; }
    ~Fragile() { --alive; }
    bool operator==(const Fragile& other) const { return value == other.value; }
    bool operator<(const Fragile& other) const { return burn(), value < other.value; }
};

struct Hash {
    size_t operator()(const Fragile& f) const { return burn(), f.value; }
};

template <class T>
struct Counting {
    using value_type = T;
    Counting() = default;
    template <class U> Counting(const Counting<U>&) {}
    T* allocate(size_t n) { return burn(), ++blocks, static_cast<T*>(::operator new(n * sizeof(T))); }
    void deallocate(T* p, size_t) { --blocks, ::operator delete(p); }
    bool operator==(const Counting&) const { return true; }
    bool operator!=(const Counting&) const { return false; }
};

enum Guarantee { basic, strong };

template <class C, class Operation>
void check(const char* name, Guarantee guarantee, const C& original, Operation operation) {
    int alive_before = alive, blocks_before = blocks, failures = 0;
    bool intact = true;
    for (bool done = false; !done;) {
        C c(original);
        try {
            fuse = failures;
            operation(c);
            done = true;
        } catch (int) {
            ++failures;
            if (guarantee == strong && !(c == original)) intact = false;
        }
        fuse = -1;
    }
    std::printf("%s: failed %d, intact %d, leaked %d %d\n", name, failures > 0, intact, alive - alive_before, blocks - blocks_before);
}

template <class C>
void sequence(const char* name, Guarantee range_insert) {
    const C c{5, 3, 8, 1, 9, 2}, longer(20, 4);
    const Fragile value = 7;
    std::printf("%s\n", name);
    check("  copy", strong, c, [](C& c) { C copy(c); });
    check("  push_back", strong, c, [&](C& c) { c.push_back(value); });
    check("  resize", strong, c, [](C& c) { c.resize(40); });
    check("  insert", range_insert, c, [&](C& c) { c.insert(std::next(c.begin(), 2), value); });
    check("  insert n", range_insert, c, [&](C& c) { c.insert(std::next(c.begin(), 2), 3, value); });
    check("  insert range", range_insert, c, [&](C& c) { c.insert(std::next(c.begin(), 4), longer.begin(), longer.end()); });
    check("  assign", basic, c, [&](C& c) { c = longer; });
}

template <class C>
void associative(const char* name) {
    const C c{5, 3, 8, 1, 9, 2, 10, 11, 12, 13, 14, 15, 16}, other{20, 21, 22};
    const Fragile value = 7;
    std::printf("%s\n", name);
    check("  copy", strong, c, [](C& c) { C copy(c); });
    check("  insert", strong, c, [&](C& c) { c.insert(value); });
    check("  emplace", strong, c, [](C& c) { c.emplace(6); });
    check("  assign", basic, c, [&](C& c) { c = other; });
}

int main() {
    using Alloc = Counting<Fragile>;
    using Vector = std::vector<Fragile, Alloc>;
    sequence<Vector>("vector", basic);
    check("  reserve", strong, Vector{1, 2, 3}, [](Vector& v) { v.reserve(10); });
    check("  stable_sort", basic, Vector{9, 8, 7, 6, 5, 4, 3, 2, 1, 0}, [](Vector& v) { std::stable_sort(v.begin(), v.end()); });
    sequence<std::deque<Fragile, Alloc>>("deque", basic);
    sequence<std::list<Fragile, Alloc>>("list", strong);
    check("  sort", basic, std::list<Fragile, Alloc>{4, 2, 5, 1, 3}, [](auto& l) { l.sort(); });
    check("forward_list", strong, std::forward_list<Fragile, Alloc>{1, 2}, [](auto& l) { l.insert_after(l.begin(), 3, Fragile(1)); });
    associative<std::set<Fragile, std::less<Fragile>, Alloc>>("set");
    associative<std::multiset<Fragile, std::less<Fragile>, Alloc>>("multiset");
    associative<std::unordered_set<Fragile, Hash, std::equal_to<Fragile>, Alloc>>("unordered_set");
    associative<std::unordered_multiset<Fragile, Hash, std::equal_to<Fragile>, Alloc>>("unordered_multiset");
    using Map = std::map<Fragile, Fragile, std::less<Fragile>, Counting<std::pair<const Fragile, Fragile>>>;
    check("map subscript", strong, Map{{1, 2}, {3, 4}}, [](Map& m) { m[2]; });
    check("allocate_shared", strong, 0, [](int) { std::allocate_shared<Fragile>(Alloc(), 3); });
    check("uninitialized_copy", strong, Vector{1, 2, 3}, [](Vector& v) {
        alignas(Fragile) unsigned char raw[3 * sizeof(Fragile)];
        Fragile* first = reinterpret_cast<Fragile*>(raw);
        std::destroy(first, std::uninitialized_copy(v.begin(), v.end(), first));
    });
}
