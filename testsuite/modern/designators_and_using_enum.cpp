// Checks designated initializers with skipped members and class elements, and using enum in each scope.
// cflags: -Wno-missing-field-initializers
#include <cstdio>

#pragma GCC diagnostic ignored "-Wmissing-field-initializers"

enum class Align { left, centre, right };
enum class Weight { light = 300, bold = 700 };

struct Font {
    const char *family;
    Font(const char *f = "serif") : family(f) { std::printf("Font(%s) ", family); }
};
struct Margin { int top = 1, bottom = top + 1; };

struct Style {
    using enum Weight;
    Font heading;
    int size = 12;
    Margin margin;
    Weight weight = light;
    Font body;
    union { int columns; float ratio; };
    Align align;
};

static const char *name(Align a) {
    switch (a) {
        using enum Align;
    case left: return "left";
    case centre: return "centre";
    case right: return "right";
    }
    return "";
}

namespace shortcuts { using Align::right; }

static void show(const Style &s) {
    std::printf("| %d %d %d %d %s\n", s.size, s.margin.top, s.margin.bottom, int(s.weight), name(s.align));
}
static Style large() { return {.size = 30, .body{"mono"}}; }
static Margin global = {.bottom = 9};

int main() {
    show({});
    show({.heading = "sans", .margin = {.top = 5}, .align = shortcuts::right});
    show(large());
    Style *heap = new Style{.margin = global, .weight = Style::bold, .ratio = 1.5f};
    show(*heap);
    std::printf("%g %d\n", heap->ratio, heap->weight == heap->bold);
    delete heap;
}
