// Checks vector under a seeded sequence of operations: contents, capacity, and the order of copies, moves and destructions.
#include <vector>
#include "random_operations.h"

// Its move may throw, so growth copies it.
struct Cautious : Item {
    using Item::Item;
    Cautious() = default;
    Cautious(const Cautious&) = default;
    Cautious(Cautious&& other) : Item(std::move(other)) {}
    Cautious& operator=(const Cautious&) = default;
    Cautious& operator=(Cautious&&) = default;
};

template <class T>
void run(const char* name) {
    std::vector<T> v, other;
    for (int step = 1; step <= 4000; ++step) {
        int operation = below(22), n = below(6), index = below(v.size() + 1), span = below(v.size() - index + 1);
        T value(below(std::is_same<T, bool>::value ? 2 : 1000));
        auto at = v.begin() + index;
        switch (operation) {
        case 0: v.push_back(value); break;
        case 1: v.push_back(std::move(value)); break;
        case 2: v.emplace_back(n); break;
        case 3: if (!v.empty()) v.pop_back(); break;
        case 4: at = v.insert(at, value); note(at - v.begin()); break;
        case 5: at = v.insert(at, std::move(value)); note(at - v.begin()); break;
        case 6: at = v.insert(at, n, value); note(at - v.begin()); break;
        case 7: at = v.insert(at, other.begin(), other.end()); note(at - v.begin()); break;
        case 8: at = v.emplace(at, n); note(at - v.begin()); break;
        case 9: if (at != v.end()) at = v.erase(at); note(at - v.begin()); break;
        case 10: at = v.erase(at, at + span); note(at - v.begin()); break;
        case 11: v.resize(index + n); break;
        case 12: v.resize(index + n, value); break;
        case 13: v.reserve(index + 3 * n); break;
        case 14: v.shrink_to_fit(); break;
        case 15: other = v; break;
        case 16: other.assign(at, at + span); break;
        case 17: v.swap(other); break;
        case 18: other = std::vector<T>(n, value); break;
        case 19: if (at != v.end()) v.push_back(*at); break;
        case 20: if (at != v.end()) v.insert(v.begin(), n, *at); break;
        case 21: note(v == other), note(v < other), note(v >= other); if (n == 0) v.clear(); break;
        }
        note_all(v), note(v.capacity()), note(other.capacity());
        for (auto it = other.rbegin(); it != other.rend(); ++it) note(int(*it));
        if (step % 1000 == 0) report(name, step);
    }
}

int main() {
    run<int>("int");
    run<bool>("bool");
    Item::traced = true;
    run<Item>("item");
    run<Cautious>("cautious");
    std::printf("alive %d\n", Item::alive);
}
