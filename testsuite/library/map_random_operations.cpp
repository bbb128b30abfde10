// Checks map, multimap, set and multiset under seeded sequences of operations, with the place of equal keys.
#include <map>
#include <set>
#include "random_operations.h"

// Keys in the same ten are equivalent, so a set shows which of them it kept, and where.
struct ByTens {
    bool operator()(int a, int b) const { return a / 10 < b / 10; }
};

void note_element(int key) { note(key); }
void note_element(const std::pair<const int, Item>& entry) { note(entry.first), note(entry.second); }

template <class C>
void run(const char* name) {
    constexpr bool is_map = !std::is_same<typename C::value_type, int>::value;
    C c, other;
    auto note_place = [&](typename C::const_iterator it) { note(std::distance(c.cbegin(), it)); };
    auto make = [](int key) {
        if constexpr (is_map) return typename C::value_type(key, below(1000));
        else return key;
    };
    for (int step = 1; step <= 4000; ++step) {
        int operation = below(20), key = below(1500), index = below(c.size() + 1), span = below(c.size() - index + 1);
        auto value = make(key);
        auto at = std::next(c.begin(), index);
        switch (operation) {
        case 0: for (int i = 0; i < 10; ++i) c.insert(make(below(1500))); break;
        case 1: c.emplace(value); break;
        case 2: note_place(c.insert(at, value)); break;
        case 3: note_place(c.emplace_hint(c.lower_bound(key), value)); break;
        case 4: note_place(c.insert(c.upper_bound(key), std::move(value))); break;
        case 5: note(c.erase(key)); break;
        case 6: if (at != c.end()) note_place(c.erase(at)); break;
        case 7: note_place(c.erase(at, std::next(at, span / 2))); break;
        case 8: note_place(c.find(key)), note(c.count(key)); break;
        case 9: note_place(c.equal_range(key).first), note_place(c.equal_range(key).second); break;
        case 10: other = c; break;
        case 11: c.swap(other); break;
        case 12: other = C(at, std::next(at, span)); break;
        case 13: if (c.size() < 100) c.insert(other.begin(), other.end()); break;
        case 14: if (c.size() < 100) c.merge(other); break;
        case 15: other.insert(c.extract(key)); break;
        case 16: note(c == other), note(c < other); break;
        case 17: if (!c.empty()) note_element(*c.rbegin()), c.erase(std::prev(c.end())); break;
        case 18: if (key < 100) c.clear(); break;
        case 19:
            if constexpr (std::is_same<C, std::map<int, Item, ByTens>>::value) {
                note(c[key]), note(c.try_emplace(key + 10, span).second), note(c.insert_or_assign(key + 20, index).second);
                note(c.at(key + 20));
            }
        }
        for (const auto& element : c) note_element(element);
        for (auto it = other.rbegin(); it != other.rend(); ++it) note_element(*it);
        note(c.size()), note(Item::alive);
        if (step % 1000 == 0) report(name, step);
    }
}

// Sorted input is the worst case for balance: no search may take more than 2 log2(n + 1) + 1 comparisons.
void balance() {
    int comparisons = 0, worst = 0;
    auto less = [&](int a, int b) { return ++comparisons, a < b; };
    std::set<int, decltype(less)> s(less);
    for (int i = 0; i < 30000; ++i) s.insert(i);
    for (int i = 0; i < 60000; ++i) s.erase(below(30000));
    for (int key : s) {
        comparisons = 0;
        s.find(key);
        if (comparisons > worst) worst = comparisons;
    }
    std::printf("%zu keys, at most %d comparisons\n", s.size(), worst);
}

int main() {
    run<std::map<int, Item, ByTens>>("map");
    run<std::multimap<int, Item, ByTens>>("multimap");
    run<std::set<int, ByTens>>("set");
    run<std::multiset<int, ByTens>>("multiset");
    balance();
    std::printf("alive %d\n", Item::alive);
}
