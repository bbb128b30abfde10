// What an unfinished initialization has built is undone, also when temporaries were made after it.
#include <cstdio>
#include <cstdlib>

struct Part {
    int n;
    Part(int n) : n(n) {
        if (n == 9) throw n;
    }
    ~Part() { std::printf("~%d ", n); }
    int next() const { return n + 1; }
    static void *operator new(std::size_t size) { return std::malloc(size); }
    static void operator delete(void *p) {
        std::printf("freed ");
        std::free(p);
    }
};
struct Three { Part a, b, c; };

template <class Action> void attempt(const char *what, Action action) {
    std::printf("%s: ", what);
    try {
        action();
    } catch (int) {
        std::puts("caught");
    }
}

int main() {
    attempt("array", [] { Part parts[2]{1, Part(8).next()}; });
    attempt("aggregate", [] { Three three{1, 2, Part(8).next()}; });
    attempt("new", [] { delete new Part(Part(8).next()); });
    attempt("array of temporaries", [] { Part parts[3]{Part(1).next(), Part(4).next(), Part(8).next()}; });
    attempt("aggregate of temporaries", [] { Three three{Part(1).next(), Part(4).next(), Part(8).next()}; });
    attempt("new array", [] { delete[] new Part[3]{Part(1).next(), Part(4).next(), Part(8).next()}; });
}
