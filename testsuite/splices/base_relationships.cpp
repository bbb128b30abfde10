// Splices of bases in constant expressions, through pointers, and as member pointers.
// flags: -std=c++26
// g++: it has no reflection, so it runs the twin
#include <cstdio>
#include <meta>

consteval std::meta::info base(std::meta::info type, int i) {
    return std::meta::bases_of(type, std::meta::access_context::unchecked())[i];
}

struct Width { int w; };
struct Box : Width { int h; };
struct Wrapped : Width { constexpr int inner() const { return w; } };
struct Twice : Width, Wrapped {};
class Hidden : Box { public: Hidden() : Box{{6}, 7} {} };
struct Shared : virtual Width { long pad = 0; };
struct Far : Shared { long more[3] = {}; };

constexpr int area() {
    Box box = {1, 2};
    Width &width = box.[:base(^^Box, 0):];
    width.w += 10;
    box.[:^^Box::h:] += 1;
    return box.w * box.h;
}
static_assert(area() == 33);

constexpr int direct_only() {
    Twice twice = {1, {}};
    twice.[:base(^^Twice, 0):].w += 10;
    return 10 * twice.[:base(^^Twice, 0):].w + twice.inner();
}
static_assert(direct_only() == 110);

constexpr Box fixed = {1, 2};
constexpr Width Box::*to_width = &[:base(^^Box, 0):];
static_assert((fixed.*to_width).w == 1);
static_assert(&(fixed.*to_width) == &static_cast<const Width &>(fixed));

int main() {
    std::printf("%d %d %d\n", area(), direct_only(), (fixed.*to_width).w);
    Hidden hidden;
    Box Hidden::*to_box = &[:base(^^Hidden, 0):];
    int Box::*to_height = &[:^^Box::h:];
    std::printf("%d %d\n", hidden.[:base(^^Hidden, 0):].w, (hidden.*to_box).*to_height);
    Far far;
    far.w = 8;
    const Shared *shared = &far;
    std::printf("%d %d\n", shared->[:base(^^Shared, 0):].w, far.[:base(^^Shared, 0):].w);
}
