// Appends, concatenates, searches, slices, replaces and compares strings.
#include <cstdio>
#include <string>

int main() {
    size_t sum = 0;
    for (int round = 0; round < 400; round++) {
        std::string text;
        for (int i = 0; i < 2000; i++) {
            text += "word" + std::to_string(i * round);
            for (int k = 0; k < i % 16; k++) text += char('a' + k);
            text += ' ';
        }
        std::string best;
        for (size_t at = 0, end; (end = text.find(' ', at)) != std::string::npos; at = end + 1) {
            std::string word = text.substr(at, end - at);
            word.replace(0, 4, "w");
            if (best < word) best = word;
            sum += (word + "-" + best).size() + word.find("cd");
        }
    }
    std::printf("%zu\n", sum);
}
