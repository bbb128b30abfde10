// Writes a file of numbers and reads it back by numbers, by lines and by characters.
#include <cstdio>
#include <fstream>
#include <iostream>
#include <string>

int main() {
    const char* path = "numbers.tmp";
    {
        std::ofstream out(path);
        for (unsigned i = 0; i < 1000000; i++) out << i * 2654435761u % 1000000 << (i % 10 == 9 ? '\n' : ' ');
    }
    long sum = 0;
    std::ifstream numbers(path), lines(path), characters(path);
    for (int n; numbers >> n;) sum += n;
    for (std::string line; std::getline(lines, line);) sum += long(line.size());
    for (char c; characters.get(c);) sum += c;
    std::remove(path);
    std::cout << sum << '\n';
}
