// Checks that a library error in a program with no try block aborts, after what was flushed.
#include <iostream>
#include <optional>

int main() {
    std::optional<int> none;
    std::cout << "before" << std::endl;
    std::cout << none.value() << std::endl;
}
