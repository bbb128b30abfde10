// Checks that a declaration without its semicolon costs the headers after it nothing.
int count // error
#include <vector>
struct Point { int x; } // error
#include <iostream>

int main() {
    std::vector<int> values(2);
    std::cout << values.size() << std::endl;
}
