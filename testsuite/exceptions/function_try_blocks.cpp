// Checks function-try-blocks on functions, constructors and destructors, with their implicit rethrow.
#include <cstdio>

struct Part {
    int id;
    Part(int i) : id(i) { if (i < 0) throw i; std::printf("+%d ", id); }
    ~Part() { std::printf("-%d ", id); }
};

struct Whole : virtual Part {
    Part first, second;
    Whole(int a, int b, int c) try : Part(a), first(b), second(c) {
        if (c == 9) throw 9;
    } catch (int n) {
        std::printf("constructor saw %d with c=%d ", n, c);
        if (n == -2) throw "translated";
    }
};

struct Closing {
    Part part{5};
    bool swallow;
    ~Closing() noexcept(false) try {
        throw 6;
    } catch (int n) {
        std::printf("destructor saw %d ", n);
        if (quiet) return;
    }
    static bool quiet;
};
bool Closing::quiet;

static int divide(Part top, int bottom) try {
    Part local(8);
    if (bottom == 0) throw 0.0;
    return top.id / bottom;
} catch (double) {
    return -top.id;
}

#define ATTEMPT(...) try { __VA_ARGS__; std::puts("fine"); } catch (int n) { std::printf("int %d\n", n); } catch (const char *s) { std::puts(s); }

int main() try {
    ATTEMPT(Whole w(1, 2, 3))
    ATTEMPT(Whole w(1, -2, 3))
    ATTEMPT(Whole w(1, 2, -3))
    ATTEMPT(Whole w(1, 2, 9))
    ATTEMPT(Closing c)
    Closing::quiet = true;
    ATTEMPT(Closing c)
    std::printf("= %d\n", divide(7, 0));
    throw 'x';
} catch (char c) {
    std::printf("main caught %c\n", c);
    return 4;
}
