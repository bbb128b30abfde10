// Checks inline variables, thread_local objects of the main thread, constinit and the standard attributes.
#include <cstdio>

struct Noisy {
    const char *name;
    int uses = 0;
    Noisy(const char *n) : name(n) { std::printf("make %s\n", name); }
    ~Noisy() { std::printf("drop %s after %d\n", name, uses); }
};

inline Noisy shared("inline");
inline constexpr int sizes[] = {2, 4};
constinit int early = sizes[1] * 2;
thread_local int depth = 3;
thread_local Noisy per_thread("thread");

struct Registry {
    static inline int count = early + 1;
    static thread_local long last;
};
thread_local long Registry::last = 5;

static int ticket() {
    thread_local int next = depth * 100;
    static thread_local Noisy local("local thread");
    local.uses++;
    return next++;
}

[[nodiscard("the result says whether it worked")]] static bool attempt(int n, [[maybe_unused]] int spare) {
    if (n > 0) [[likely]] return true;
    else [[unlikely]] return false;
}
[[deprecated("use attempt")]] inline void old() {}
[[noreturn]] void never();
struct [[nodiscard]] Status { int code; };
enum class [[maybe_unused]] Level { low [[maybe_unused]], high };

int main() {
    per_thread.uses++;
    std::puts("main");
    static Noisy later("static");
    int *address = &depth;
    ++*address;
    ticket();
    shared.uses += Registry::count;
    std::printf("%d %ld\n", ticket(), ++Registry::last);
    (void)Status{1};
    std::printf("%d %d\n", attempt(1, 0), int(Level::high));
}
