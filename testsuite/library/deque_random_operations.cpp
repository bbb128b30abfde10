// Checks deque, stack, queue and priority_queue under seeded sequences of operations.
#include <deque>
#include <queue>
#include <stack>
#include "random_operations.h"

template <class T>
void run(const char* name) {
    std::deque<T> d, other;
    for (int step = 1; step <= 4000; ++step) {
        int operation = below(20), n = below(40), index = below(d.size() + 1), span = below(d.size() - index + 1);
        T value(below(1000));
        auto at = d.begin() + index;
        switch (operation) {
        case 0: for (int i = 0; i < n; ++i) d.push_back(value + i); break;
        case 1: for (int i = 0; i < n; ++i) d.push_front(value + i); break;
        case 2: for (int i = 0; i < n && !d.empty(); ++i) d.pop_back(); break;
        case 3: for (int i = 0; i < n && !d.empty(); ++i) d.pop_front(); break;
        case 4: at = d.insert(at, value); note(at - d.begin()); break;
        case 5: at = d.emplace(at, n); note(at - d.begin()); break;
        case 6: at = d.insert(at, n, value); note(at - d.begin()); break;
        case 7: if (!other.empty()) at = d.insert(at, other.begin(), other.end()); note(at - d.begin()); break;
        case 8: if (at != d.end()) at = d.erase(at); note(at - d.begin()); break;
        case 9: at = d.erase(at, at + span); note(at - d.begin()); break;
        case 10: d.resize(index + n); break;
        case 11: d.resize(index + n, value); break;
        case 12: other = d; break;
        case 13: other.assign(at, at + span); break;
        case 14: d.swap(other); break;
        case 15: other.assign(n, value); break;
        case 16: note(d == other), note(d < other); if (n < 5) d.clear(); break;
        case 17: if (at != d.end()) note(d.at(index)), note(d.front()), note(d.back()); break;
        case 18: other = std::move(d), d.clear(); break;
        case 19: // a reference survives growth at both ends
            if (at != d.end()) {
                T& kept = *at;
                for (int i = 0; i < n; ++i) d.push_back(kept), d.push_front(kept);
                note(&kept == &d[index + n]);
            }
        }
        note_all(d), note(Item::alive);
        for (auto it = other.crbegin(); it != other.crend(); ++it) note(*it);
        if (step % 1000 == 0) report(name, step);
    }
}

void adaptors() {
    auto by_tens = [](int a, int b) { return a / 10 < b / 10; };
    std::stack<int> stack;
    std::queue<int> queue;
    std::priority_queue<int, std::vector<int>, decltype(by_tens)> heap(by_tens);
    for (int step = 1; step <= 8000; ++step) {
        int value = below(300);
        if (stack.empty() || below(100) < (step % 2000 < 1000 ? 70 : 30)) {
            stack.push(value), queue.emplace(value), heap.push(value);
        } else {
            note(stack.top()), note(queue.front()), note(queue.back()), note(heap.top());
            stack.pop(), queue.pop(), heap.pop();
        }
        if (step % 2000 == 0) report("adaptors", step);
    }
    std::stack<int> taller = stack;
    taller.push(1);
    std::printf("%d %d %d\n", stack < taller, stack == taller, queue == queue);
}

int main() {
    run<int>("int");
    run<Item>("item");
    adaptors();
    std::printf("alive %d\n", Item::alive);
}
