// Checks that exception_ptr keeps an exception alive, compares, and rethrows it more than once.
#include <cstdio>
#include <exception>

struct Failure : std::exception {
    int code;
    static int live;
    Failure(int c) : code(c) { live++; }
    Failure(const Failure &o) : std::exception(o), code(o.code) { live++; }
    ~Failure() override { live--; }
    const char *what() const noexcept override { return "failure"; }
};
int Failure::live;

static std::exception_ptr run(int job) noexcept {
    try {
        if (job == 1) throw Failure(11);
        if (job == 2) throw 2.5;
        return nullptr;
    } catch (...) {
        return std::current_exception();
    }
}

static void report(std::exception_ptr p) {
    if (!p) { std::puts("no exception"); return; }
    try {
        std::rethrow_exception(p);
    } catch (const Failure &f) {
        std::printf("%s %d\n", f.what(), f.code);
    } catch (double d) {
        std::printf("double %g\n", d);
    }
}

int main() {
    report(std::current_exception());
    std::exception_ptr results[3];
    for (int i = 0; i < 3; i++) results[i] = run(i);
    std::printf("%d live\n", Failure::live);
    for (auto &p : results) report(p);
    std::exception_ptr copy = results[1];
    std::printf("%d %d %d\n", copy == results[1], copy != results[2], results[0] == nullptr);
    results[1] = nullptr;
    report(copy);
    copy = std::make_exception_ptr(Failure(12));
    report(copy);
    std::printf("%d live\n", Failure::live);
    copy = {};
    std::printf("%d live\n", Failure::live);
}
