// Checks the first program of every tutorial.
#include <iostream>

int main() {
    std::cout << "Hello, world!" << std::endl;
}
