// Checks that throw; terminates once the last handler has finished.
#include <cstdio>
#include <cstdlib>
#include <exception>

static void handler() {
    std::printf("terminate, exception %d\n", std::current_exception() != nullptr);
    std::fflush(stdout);
    std::_Exit(6);
}

static void again() {
    try { throw; } catch (...) { std::puts("caught again"); }
}

int main() {
    std::set_terminate(handler);
    try { throw 1; } catch (int) { again(); again(); }
    again();
    std::puts("not reached");
}
