// Checks that a throwing constructor calls the matching operator delete, and a throwing allocation no constructor.
#include <cstdio>
#include <cstdlib>
#include <new>

static int countdown;
static bool exhausted;

struct Item {
    int id;
    Item() : id(countdown) { if (--countdown == 0) throw 1; std::printf("+%d ", id); }
    ~Item() { std::printf("-%d ", id); }
    static void *take(const char *form, std::size_t n) {
        if (exhausted) throw std::bad_alloc();
        std::printf("%s ", form);
        return std::malloc(n);
    }
    static void *operator new(std::size_t n) { return take("new", n); }
    static void *operator new[](std::size_t n) { return take("new[]", n); }
    static void *operator new(std::size_t n, const char *tag) { return take(tag, n); }
    static void operator delete(void *p) { std::printf("delete "); std::free(p); }
    static void operator delete[](void *p) { std::printf("delete[] "); std::free(p); }
    static void operator delete(void *p, const char *tag) { std::printf("delete(%s) ", tag); std::free(p); }
};

struct Global { Item item; Global(int = 0) {} };
struct Dying { ~Dying() noexcept(false) { throw 2; } };
static int fail() { throw 3; }
static void after(Global *p) { delete p; throw 4; }

#define ATTEMPT(n, ...) countdown = n; try { __VA_ARGS__; std::puts("fine"); } \
    catch (int e) { std::printf("int %d\n", e); } catch (const std::bad_alloc &e) { std::puts(e.what()); }

int main() {
    ATTEMPT(1, new Item)
    ATTEMPT(3, new Item[4])
    ATTEMPT(1, new ("tagged") Item)
    ATTEMPT(1, ::new Item)
    ATTEMPT(2, new Global[2])
    ATTEMPT(1, new (std::nothrow) Global)
    ATTEMPT(9, new Global(fail()))
    ATTEMPT(9, after(new Global))
    ATTEMPT(9, delete new Dying)
    exhausted = true;
    ATTEMPT(9, new Item)
}
