// Checks that an extended temporary and a returned object are destroyed in the reverse order of their completion.
// g++: it destroys the temporary before its aggregate, and the result after the older locals or not at all
#include <cstdio>

struct Noisy {
    const char *name;
    Noisy(const char *n) : name(n) { std::printf("+%s ", name); }
    Noisy(const Noisy &) = delete;
    ~Noisy() { std::printf("-%s ", name); }
};
struct Holder { Noisy first; const Noisy &kept; Noisy last; };
struct Refuses { Refuses() { throw 1; } };
struct Unfinished { Noisy first; const Noisy &kept; Refuses last; };
struct Bomb { ~Bomb() noexcept(false) { throw 0; } };

static Noisy returns() {
    Noisy older("older");
    Bomb bomb;
    Noisy younger("younger");
    return Noisy("result");
}

int main() {
    { Holder holder{"first", Noisy("kept"), "last"}; } // [class.temporary]
    std::puts("");
    try { Unfinished u{"first", Noisy("kept"), {}}; } catch (int) { std::puts("caught"); }
    try { returns(); } catch (int) { std::puts("caught"); } // [except.ctor]
}
