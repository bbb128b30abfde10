// Checks extern "C" declarations in several namespaces, block-scope externs and internal linkage.
extern "C" {
int printf(const char *, ...);
int atoi(const char *);
void qsort(void *, unsigned long, unsigned long, int (*)(const void *, const void *));
typedef int Compare(const void *, const void *);
}

namespace a {
extern "C" int shared(int);
extern "C" int total;
static int own() { return 1; }
}
namespace b {
extern "C" int shared(int n) { return n + 1; }
extern "C" { int total = 5; }
static int own() { return 2; }
}
int shared(double) { return -1; }

extern "C" {
static int descending(const void *x, const void *y) { return *(const int *)y - *(const int *)x; }
struct Counter { int n; int next() { return ++n; } };
extern "C++" { int both(int) { return 1; } int both(char) { return 2; } }
}

extern const int limit;
inline int ticket() { static int n; return ++n; }

int main() {
    a::total += 2;
    printf("%d %d %d %d\n", a::shared(1), shared(1.0), b::total, b::shared(2));
    using namespace a;
    using namespace b;
    printf("%d %d %d\n", shared(a::total), a::own(), b::own());
    int values[] = {atoi("3"), 9, limit};
    Compare *compare = descending;
    qsort(values, 3, sizeof(int), compare);
    printf("%d %d %d\n", values[0], values[1], values[2]);
    extern int defined_later;
    int later_function(int = 4);
    Counter c = {ticket()};
    printf("%d %d %d %d\n", defined_later, later_function(), c.next() + ticket(), both('x'));
}

const int limit = 6;
int defined_later = 12;
int later_function(int n) { return n * n; }
