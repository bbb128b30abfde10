// g++: it lets a reference to a function catch a pointer.
// A handler for an array or function catches a pointer; one for a reference to either catches nothing.
#include <cstdio>

void function() { std::puts("function"); }

int main() {
    try {
        throw "abc";
    } catch (const char (&array)[4]) {
        std::printf("reference %s\n", array);
    } catch (const char text[4]) {
        std::printf("pointer %s\n", text);
    }
    try {
        throw function;
    } catch (void (&)()) {
        std::puts("reference");
    } catch (void pointer()) {
        pointer();
    }
}
