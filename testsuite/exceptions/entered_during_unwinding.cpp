// Code that no call names runs to its end while an exception is in flight: the initializer of a thread_local
// variable, a signal handler, and a function that exit calls.
#include <csignal>
#include <cstdio>
#include <cstdlib>

int checked(int n) {
    if (n < 0) throw n;
    return n;
}

thread_local int first_use = checked(1) + 1;
volatile std::sig_atomic_t signalled;

void on_signal(int n) {
    checked(n);
    signalled = 1;
}

void on_exit_called() {
    checked(0);
    std::puts("exit handler");
}

struct Reads {
    ~Reads() { std::printf("%d\n", first_use); }
};
struct Raises {
    ~Raises() { std::raise(SIGINT); }
};
struct Exits {
    ~Exits() { std::exit(0); }
};

template <class T> void unwind() {
    try {
        T object;
        checked(-1);
    } catch (int) {
        std::puts("caught");
    }
}

int main() {
    std::signal(SIGINT, on_signal);
    std::atexit(on_exit_called);
    unwind<Reads>();
    unwind<Raises>();
    std::printf("%d\n", signalled);
    try {
        on_exit_called();
        on_signal(-1);
    } catch (int) {
        std::puts("called directly");
    }
    unwind<Exits>();
}
