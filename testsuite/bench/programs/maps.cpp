// Inserts, finds and erases in ordered and unordered maps, with number and string keys.
#include <cstdio>
#include <map>
#include <string>
#include <unordered_map>

int main() {
    std::map<unsigned, unsigned> ordered;
    std::unordered_map<unsigned, unsigned> hashed;
    std::map<std::string, int> words;
    std::unordered_map<std::string, int> hashed_words;
    unsigned x = 1, sum = 0;
    for (int i = 0; i < 500000; i++) {
        x = x * 1664525 + 1013904223;
        ordered[x >> 19] += x;
        hashed[x >> 16] += x;
        if (i % 3 == 0) sum += unsigned(ordered.erase(x >> 8 & 8191) + hashed.erase(x >> 8 & 65535));
        auto next = ordered.lower_bound(x >> 4 & 8191);
        if (next != ordered.end()) sum += next->second;
        std::string word = "key" + std::to_string(x >> 23);
        words[word]++;
        hashed_words[word]++;
    }
    for (const auto& [word, count] : words) sum += unsigned(word.size()) * count + hashed_words[word];
    std::printf("%u %zu %zu\n", sum, ordered.size(), hashed.size());
}
