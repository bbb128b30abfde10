// After sync_with_stdio(false), lines keep their zero bytes, at any length around the buffer's, and the last needs no newline.
#include <cstdio>
#include <iostream>
#include <string>

int main() {
    const char* path = "lines.tmp";
    std::FILE* file = std::fopen(path, "wb");
    for (int length : {0, 1, 4089, 4090, 4091, 4092, 4093, 4094, 4095, 4096, 9000, 2}) {
        for (int i = 0; i < length; i++) std::fputc(i % 3 ? 'x' : 0, file);
        std::fputc('\n', file);
    }
    std::fwrite("a\0", 1, 2, file);
    std::fclose(file);
    if (!std::freopen(path, "rb", stdin)) return 1;
    std::ios::sync_with_stdio(false);
    for (std::string line; std::getline(std::cin, line);) std::cout << line.size() << ' ' << int(line.empty() ? -1 : line.back()) << '\n';
    std::remove(path);
}
