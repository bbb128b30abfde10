// An exception of a comparison function leaves qsort and bsearch at once, and only one is thrown.
#include <cstdio>
#include <cstdlib>
#include <exception>

struct Loud {
    const char *name;
    ~Loud() { std::printf("~%s\n", name); }
};

int calls;

int refuse(const void *, const void *) {
    Loud local{"local"};
    calls++;
    throw Loud{"exception"};
}

int ascending(const void *a, const void *b) { return *static_cast<const int *>(a) - *static_cast<const int *>(b); }

// It catches what another callback throws, called directly and through C.
int careful(const void *a, const void *b) {
    try {
        refuse(a, b);
    } catch (Loud &) {
        std::puts("direct");
    }
    try {
        int inner[2] = {};
        std::qsort(inner, 2, sizeof(int), refuse);
    } catch (Loud &) {
        std::puts("nested");
    }
    return ascending(a, b);
}

template <class Run> void attempt(const char *what, Run run) {
    calls = 0;
    try {
        Loud outer{"outer"};
        run();
        std::printf("%s: done\n", what);
    } catch (Loud &) {
        std::printf("%s: caught after %d\n", what, calls);
    }
    std::printf("%d in flight\n", std::uncaught_exceptions());
}

int a[3] = {2, 1, 3};

int main() {
    attempt("qsort", [] { std::qsort(a, 3, sizeof(int), refuse); });
    attempt("bsearch", [] { std::printf("%p\n", std::bsearch(a, a, 3, sizeof(int), refuse)); });
    attempt("lambda", [] { std::qsort(a, 3, sizeof(int), [](const void *x, const void *y) { return refuse(x, y); }); });
    attempt("pointer", [] {
        auto sort = std::qsort;
        auto compare = refuse;
        sort(a, 3, sizeof(int), compare);
    });
    attempt("careful", [] { std::printf("%d\n", std::bsearch(a, a, 1, sizeof(int), careful) == a); });
    attempt("quiet", [] { std::qsort(a, 3, sizeof(int), ascending); });
    std::printf("%d %d %d\n", a[0], a[1], a[2]);
}
