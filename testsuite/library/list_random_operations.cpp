// Checks list and forward_list under seeded sequences of operations, with the order of copies and destructions for list.
#include <forward_list>
#include <list>
#include "random_operations.h"

bool by_tens(const Item& a, const Item& b) { return a / 10 < b / 10; }
bool same_tens(const Item& a, const Item& b) { return a / 10 == b / 10; }

void lists() {
    std::list<Item> l, other;
    for (int step = 1; step <= 4000; ++step) {
        int operation = below(23), n = below(8), index = below(l.size() + 1), span = below(l.size() - index + 1);
        Item value(below(100));
        auto at = std::next(l.begin(), index), last = std::next(at, span);
        switch (operation) {
        case 0: for (int i = 0; i < n; ++i) l.emplace_back(below(100)); break;
        case 1: l.push_front(value), l.push_back(std::move(value)); break;
        case 2: if (l.size() > 1) l.pop_front(), l.pop_back(); break;
        case 3: at = l.insert(at, n, value); note(std::distance(l.begin(), at)); break;
        case 4: at = l.insert(at, other.begin(), other.end()); note(std::distance(l.begin(), at)); break;
        case 5: at = l.erase(at, last); note(std::distance(l.begin(), at)); break;
        case 6: l.resize(index + n); break;
        case 7: l.resize(index + n, value); break;
        case 8: other = l; break;
        case 9: other.assign(n, value); break;
        case 10: l.swap(other); break;
        case 11: l.splice(at, other); break;
        case 12: other.splice(other.begin(), l, at, last); break;
        case 13: if (at != l.end()) l.splice(last, l, at); break;
        case 14: l.splice(l.end(), l, at, last); break;
        case 15: if (at != l.end()) l.remove(*at); break;
        case 16: l.remove_if([n](const Item& item) { return item % 8 == n; }); break;
        case 17: l.unique(same_tens); break;
        case 18: l.sort(by_tens); break;
        case 19: l.sort(by_tens), other.sort(by_tens), l.merge(other, by_tens); break;
        case 20: l.reverse(); break;
        case 21: note(l == other), note(l < other), l.sort(), l.unique(); break;
        case 22: other = std::move(l), l.clear(); break;
        }
        note_all(l), note(l.size()), note(other.size());
        for (auto it = other.rbegin(); it != other.rend(); ++it) note(*it);
        if (step % 1000 == 0) report("list", step);
    }
}

void forward_lists() {
    std::forward_list<Item> l, other;
    for (int step = 1; step <= 4000; ++step) {
        int size = std::distance(l.begin(), l.end());
        int operation = below(20), n = below(8), index = below(size + 1), span = below(size - index + 1);
        Item value(below(100));
        auto at = std::next(l.before_begin(), index), last = std::next(at, span + 1);
        switch (operation) {
        case 0: for (int i = 0; i < n; ++i) l.emplace_front(below(100)); break;
        case 1: if (size > 0) l.pop_front(); break;
        case 2: at = l.insert_after(at, n, value); note(std::distance(l.before_begin(), at)); break;
        case 3: at = l.insert_after(at, other.begin(), other.end()); note(std::distance(l.before_begin(), at)); break;
        case 4: at = l.erase_after(at, last); note(std::distance(l.before_begin(), at)); break;
        case 5: l.resize(index + n); break;
        case 6: l.resize(index + n, value); break;
        case 7: other = l; break;
        case 8: other.assign(n, value); break;
        case 9: l.swap(other); break;
        case 10: l.splice_after(at, other); break;
        case 11: if (span > 0) other.splice_after(other.before_begin(), l, at, last); break;
        case 12: if (index < size) l.splice_after(l.before_begin(), l, at); break;
        case 13: if (index > 0) l.remove(*at); break;
        case 14: l.unique(same_tens); break;
        case 15: l.sort(by_tens); break;
        case 16: l.sort(by_tens), other.sort(by_tens), l.merge(other, by_tens); break;
        case 17: l.reverse(); break;
        case 18: note(l == other), note(l < other); break;
        case 19: other = std::move(l), l.clear(); break;
        }
        note_all(l), note_all(other), note(Item::alive);
        if (step % 1000 == 0) report("forward_list", step);
    }
}

int main() {
    Item::traced = true;
    lists();
    Item::traced = false;
    forward_lists();
    std::printf("alive %d\n", Item::alive);
}
