// Formats numbers and words into a string stream, parses them back, and prints a line for each.
#include <iomanip>
#include <iostream>
#include <sstream>
#include <string>

int main() {
    for (int round = 0; round < 100; round++) {
        std::stringstream table;
        for (int i = 0; i < 2000; i++) {
            table << std::setw(8) << i * round << " item" << i << ' ' << i / 8.0 << " and the rest of the line\n";
        }
        long number;
        double amount;
        std::string name, rest;
        while (table >> number >> name >> amount && std::getline(table, rest)) {
            std::cout << name << ' ' << number + long(amount) << ' ' << rest.size() << '\n';
        }
    }
}
