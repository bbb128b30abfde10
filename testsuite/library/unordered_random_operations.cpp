// Checks the unordered containers under seeded sequences of operations, with their iteration order and bucket counts.
#include <string>
#include <unordered_map>
#include <unordered_set>
#include "random_operations.h"

void note_element(int key) { note(key); }
void note_element(double key) { note(key * 4); }
void note_element(const std::string& key) { note(std::hash<std::string>()(key)); }
template <class Key>
void note_element(const std::pair<const Key, Item>& entry) { note_element(entry.first), note(entry.second); }

void set_key(int& key, int n) { key = n * 7 - 100; }
void set_key(double& key, int n) { key = n / 4.0; }
void set_key(std::string& key, int n) { key = std::string(n % 19, 'k') + std::to_string(n); }

template <class C>
void run(const char* name) {
    using Key = typename C::key_type;
    C c, other;
    auto note_place = [&](typename C::const_iterator it) { note(std::distance(c.cbegin(), it)); };
    auto make = [](const Key& key) {
        if constexpr (std::is_same<typename C::value_type, Key>::value) return key;
        else return typename C::value_type(key, below(1000));
    };
    for (int step = 1; step <= 3000; ++step) {
        int operation = below(23), n = below(60), index = below(c.size() + 1), span = below(c.size() - index + 1);
        Key key;
        set_key(key, n);
        auto value = make(key);
        auto at = std::next(c.begin(), index);
        switch (operation) {
        case 0: for (int i = 0; i < 8; ++i) set_key(key, below(60)), c.insert(make(key)); break;
        case 1: c.emplace(value); break;
        case 2: note_place(c.insert(at, value)); break;
        case 3: note_place(c.emplace_hint(c.find(key), value)); break;
        case 4: note(c.erase(key)); break;
        case 5: if (at != c.end()) note_place(c.erase(at)); break;
        case 6: note_place(c.erase(at, std::next(at, span))); break;
        case 7: note_place(c.find(key)), note(c.count(key)); break;
        case 8: note_place(c.equal_range(key).first), note_place(c.equal_range(key).second); break;
        case 9: other = c; break;
        case 10: c.swap(other); break;
        case 11: other = C(at, std::next(at, span)); break;
        case 12: if (c.size() < 60) c.insert(other.begin(), other.end()); break;
        case 13: if (c.size() < 60) c.merge(other); break;
        case 14: if (at != c.end()) other.insert(c.extract(at)); break;
        case 15: note(c == other), note(c == C(c)); break;
        case 16: if (n < 10) c.clear(); break;
        case 17: c.rehash(n); break;
        case 18: c.reserve(n); break;
        case 19: note(c.bucket(key)), note(c.bucket_size(c.bucket(key))); break;
        case 20: if (n < 12) c.max_load_factor(0.5f + n / 4.0f); break;
        case 21: if (n < 10) other = {value, make(key)}; else if (n < 20) other = C(n - 10); break;
        case 22:
            if constexpr (std::is_same<C, std::unordered_map<Key, Item>>::value) {
                if (n % 2) note(c[key]);
                else note(c.try_emplace(key, span).second), note(c.insert_or_assign(key, index).second), note(c.at(key));
            }
        }
        for (const auto& element : c) note_element(element);
        for (const auto& element : other) note_element(element);
        note(c.bucket_count()), note(other.bucket_count()), note(Item::alive);
        if (step % 1000 == 0) report(name, step);
    }
}

int main() {
    run<std::unordered_map<int, Item>>("map");
    run<std::unordered_map<std::string, Item>>("string map");
    run<std::unordered_multimap<int, Item>>("multimap");
    run<std::unordered_multimap<std::string, Item>>("string multimap");
    run<std::unordered_set<double>>("set");
    run<std::unordered_multiset<int>>("multiset");
    std::unordered_set<int> growing;
    for (int i = 0; i < 100000; ++i) {
        size_t before = growing.bucket_count();
        growing.insert(i);
        if (growing.bucket_count() != before) std::printf("%zu ", growing.bucket_count());
    }
    std::printf("\nalive %d\n", Item::alive);
}
