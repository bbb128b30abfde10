// Checks that in a program with no try block a throw goes straight to the terminate handler.
#include <cstdio>
#include <cstdlib>
#include <exception>

struct Guard { ~Guard() { std::puts("left normally"); } };
struct Error { Error(int n) { std::printf("Error %d\n", n); } };

static int checked(int n) {
    Guard guard;
    return n < 2 ? n : throw Error(n);
}

[[noreturn]] static void handler() {
    std::printf("terminate, exception %d\n", std::current_exception() != nullptr);
    std::fflush(stdout);
    std::_Exit(7);
}

int main() {
    std::set_terminate(handler);
    std::printf("%d\n", std::get_terminate() == handler);
    for (int i = 0; i < 3; i++) std::printf("%d\n", checked(i));
}
