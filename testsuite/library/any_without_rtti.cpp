// Checks that std::any tells types apart without run-time type information.
// flags: -fno-rtti
#include <any>
#include <cstdio>

int main() {
    std::any value = 5;
    std::any copy = value;
    std::printf("%d %d\n", std::any_cast<int>(copy), std::any_cast<long>(&copy) == nullptr);
}
