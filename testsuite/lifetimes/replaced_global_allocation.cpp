// Checks that a program's own global operator new and delete serve every new-expression, with g++'s sizes.
// layout: itanium
#include <cstdio>
#include <cstdlib>
#include <new>

static int live = 0;

static void *take(const char *form, std::size_t size) {
    std::printf("%s %zu\n", form, size);
    live++;
    return std::malloc(size ? size : 1);
}
static void give(const char *form, void *p) {
    std::puts(form);
    live--;
    std::free(p);
}

void *operator new(std::size_t size) { return take("new", size); }
void *operator new[](std::size_t size) { return take("new[]", size); }
void *operator new(std::size_t size, const char *tag) { return take(tag, size); }
void operator delete(void *p) noexcept { give("delete", p); }
void operator delete(void *p, std::size_t) noexcept { give("delete", p); }
void operator delete[](void *p) noexcept { give("delete[]", p); }
void operator delete[](void *p, std::size_t) noexcept { give("delete[]", p); }

struct Trivial { int n = 1; };
struct Destructible { int n = 2; ~Destructible() { std::printf("~%d\n", n); } };
struct Wide { long double x = 0; ~Wide() {} };
struct Suicidal { virtual ~Suicidal() { std::puts("~Suicidal"); } void release() { delete this; } };

int main() {
    Trivial *trivial = new Trivial[3];
    Destructible *counted = new Destructible[2];
    Wide *wide = new Wide[2];
    int *tagged = new ("tagged") int(4);
    Suicidal *suicidal = new Suicidal;
    std::printf("%d live, %d\n", live, trivial[2].n + counted[1].n + *tagged);
    suicidal->release();
    delete tagged;
    delete[] wide;
    delete[] counted;
    delete[] trivial;
    std::printf("%d live\n", live);
}
