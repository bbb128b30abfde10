// Checks expressions that mean one thing in C++ and another in C.
#include <cstdio>

enum Small : char { tiny = 1 };
enum Big { huge = 0x100000000 };
struct Empty {};
struct Outer { struct Inner { char c[3]; }; enum { size = 5 }; };
struct Inner { char c[7]; };
static char shadow[40];
const int length = 4;
static int sized[length * 2] = {length, length + 1};
static int derived = sized[1] * 2;

struct stat_like { int n; };
static int stat_like(struct stat_like s) { return s.n; }

static void nothing() {}
static void returns_void() { return nothing(); }
static int unnamed(int, int b) { return b; }

int main() {
    char text[20] = "";
    struct shadow { char c[2]; };
    std::printf("%zu %zu %zu %zu\n", sizeof 'x', sizeof(1 < 2), sizeof(!derived), sizeof true);
    std::printf("%zu %zu %zu %zu\n", sizeof tiny, sizeof huge, sizeof(Empty), sizeof(Empty[3]));
    std::printf("%zu %zu %zu %zu\n", sizeof(Inner), sizeof(Outer::Inner), sizeof(shadow), sizeof ::shadow);
    std::printf("%zu %zu %zu\n", sizeof(nothing(), text), sizeof(derived ? text : text), sizeof(derived ? 'a' : 'b'));
    int a = 1, b = 2;
    (a < b ? a : b) = 10;
    (a = 3) += 4;
    ++++b;
    (nothing(), b) *= 2;
    int *p = &++a;
    std::printf("%d %d %d\n", a, b, *p);
    a < b ? a : b = 99;
    std::printf("%d %d\n", a, b);
    switch (a / 2) {
    case length:
        int late;
        late = 3;
        std::printf("constant label %d\n", late);
    }
    struct stat_like s = {6};
    returns_void();
    std::printf("%d %d %d\n", stat_like(s), unnamed(1, 2), derived);
    for (int i = 0; i < 1; i++) {
    done:
        int after_label = i;
        if (after_label) goto done;
    }
}
