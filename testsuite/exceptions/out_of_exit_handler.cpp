// An exception that leaves a function given to atexit terminates, before the next handler runs.
#include <cstdio>
#include <cstdlib>
#include <exception>

int calls;

void second_call_throws() {
    if (calls++) throw 1;
}

int main() {
    std::set_terminate([] {
        std::puts("terminate");
        std::fflush(stdout);
        std::_Exit(0);
    });
    try {
        second_call_throws();
    } catch (int) {
        std::puts("too early");
    }
    std::atexit([] { std::puts("too late"); });
    std::atexit(second_call_throws);
    std::atexit([] { std::puts("first handler"); });
    std::puts("end of main");
}
