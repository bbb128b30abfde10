// Sorts numbers, records and strings, and runs a priority queue.
#include <algorithm>
#include <cstdio>
#include <queue>
#include <string>
#include <vector>

struct Record {
    unsigned key;
    double weight;
};

int main() {
    std::vector<unsigned> numbers;
    std::vector<Record> records;
    std::vector<std::string> words;
    std::priority_queue<unsigned> queue;
    unsigned x = 1;
    for (int i = 0; i < 1000000; i++) {
        x = x * 1664525 + 1013904223;
        numbers.push_back(x);
        if (i % 4 == 0) records.push_back({x >> 20, double(i)});
        if (i % 8 == 0) words.push_back(std::to_string(x));
        if (i % 2 == 0) queue.push(x);
        if (i % 4 == 3) queue.pop();
    }
    std::sort(numbers.begin(), numbers.end());
    std::stable_sort(records.begin(), records.end(), [](const Record& a, const Record& b) { return a.key < b.key; });
    std::sort(words.begin(), words.end());
    std::printf("%u %g %s %u\n", numbers[1000], records[1000].weight, words[1000].c_str(), queue.top());
}
