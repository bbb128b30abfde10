// Checks class-specific new and delete: sizes, array cookies, placement arguments, null results and virtual destructors.
#include <cstdio>
#include <cstdlib>
#include <new>

struct Base {
    int n = 1;
    static void *operator new(std::size_t size) { std::printf("new %zu\n", size); return std::malloc(size); }
    static void *operator new[](std::size_t size) { std::printf("new[] %zu\n", size); return std::malloc(size); }
    static void operator delete(void *p, std::size_t size) { std::printf("delete %zu\n", size); std::free(p); }
    static void operator delete[](void *p, std::size_t size) { std::printf("delete[] %zu\n", size); std::free(p); }
    virtual ~Base() { std::puts("~Base"); }
};
struct Other { long pad[2] = {}; virtual ~Other() {} };
struct Large : Other, Base { long more[4] = {}; };
struct Own : Base {
    static void operator delete(void *p) { std::puts("Own delete"); std::free(p); }
};

struct Arena { alignas(16) char bytes[16]; std::size_t used = 0; };
struct Pooled {
    long n;
    Pooled(long v) : n(v) { std::printf("Pooled %ld\n", n); }
    void *operator new(std::size_t size, Arena &arena, const char *why = "default") noexcept {
        std::printf("arena %s\n", why);
        if (arena.used + size > sizeof arena.bytes) return nullptr;
        arena.used += size;
        return arena.bytes + arena.used - size;
    }
};

int main() {
    delete new Base;
    Base *large = new Large;
    delete large;
    Other *other = new Large;
    delete other;
    Base *own = new Own;
    delete own;
    delete[] new Base[3];
    Large *global = ::new Large;
    ::delete global;
    Arena arena;
    Pooled *a = new (arena) Pooled(1);
    Pooled *b = new (arena, "second") Pooled(2);
    Pooled *c = new (arena, "full") Pooled(3);
    std::printf("%ld %ld %d\n", a->n, b->n, c == nullptr);
}
