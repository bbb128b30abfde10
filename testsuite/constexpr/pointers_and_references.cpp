// Addresses as constants: into arrays, members, bases, string literals, functions and extended temporaries.
#include <cstdio>

struct Point { int x, y; };
struct Named { const char* name; };
struct Place : Point, Named { int grid[2][3]; };

constexpr Place home{{1, 2}, {"home"}, {{1, 2, 3}, {4, 5, 6}}};
int counter = 3;
Place scratch;

constexpr const int* cell = &home.grid[1][1];
constexpr const int* row_end = home.grid[0] + 3;
constexpr const Named* named = &home;
constexpr const Place* back = static_cast<const Place*>(named);
constexpr int& alias = counter;
constexpr int* after = &counter + 1;
constexpr int* inside = &scratch.y;
constexpr const void* erased = &home.y;
constexpr const char* tail = home.name + 2;
constexpr const int& extended = 6 * 7;
constexpr const int* to_extended = &extended;

static_assert(*cell == 5 && cell[-1] == 4 && row_end - home.grid[0] == 3 && back == &home);
static_assert(&home.x < &home.y && erased != &home.x && after - &counter == 1 && *tail == 'm');
static_assert(static_cast<const void*>(&home) == &home.x && extended == 42 && *to_extended == 42);
static_assert(inside != nullptr && inside != &counter);

struct Ring {
    const Ring* next;
    int id;
    constexpr Ring(int id) : next(this), id(id) {}
};
constexpr Ring ring(9);
static_assert(ring.next->next->id == 9);

constexpr int twice(int n) { return 2 * n; }
constexpr int square(int n) { return n * n; }
constexpr int (*steps[])(int) = {twice, square, &twice};
constexpr int run(int n) {
    for (auto step : steps) n = step(n);
    return n;
}

constexpr void reverse(char* first, char* last) {
    while (first < --last) {
        char held = *first;
        *first++ = *last;
        *last = held;
    }
}
struct Text { char letters[8]; };
constexpr Text reversed() {
    Text t{"drawer"};
    reverse(t.letters, t.letters + 6);
    return t;
}
constexpr Text reward = reversed();

int main() {
    alias += 1;
    *inside = 8;
    constexpr int n = run(3);
    std::printf("%d %d %s %s %d %d\n", *cell, row_end[-1], named->name, tail, after[-1], scratch.y);
    std::printf("%d %d %d %s\n", to_extended == &extended, ring.next == &ring, n, reward.letters);
}
