// base_relationships.cpp without reflection.
#include <cstdio>

struct Width { int w; };
struct Box : Width { int h; };
struct Shared : virtual Width { long pad = 0; };
struct Far : Shared { long more[3] = {}; };

int main() {
    Box box = {{1}, 2};
    const Box fixed = box;
    box.w += 10;
    box.h += 1;
    Width direct = {1}, wrapped = {};
    direct.w += 10;
    std::printf("%d %d %d\n", box.w * box.h, 10 * direct.w + wrapped.w, fixed.w);
    Box hidden = {{6}, 7};
    std::printf("%d %d\n", hidden.w, hidden.h);
    Far far;
    far.w = 8;
    const Shared *shared = &far;
    std::printf("%d %d\n", shared->w, far.w);
}
