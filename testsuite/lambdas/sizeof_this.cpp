// In an unevaluated operand, "this" and the members are those of the enclosing class, not the closure's.
#include <cstdio>
struct Buffer {
    char text[24];
    void show() {
        std::printf("%zu %zu\n", [this] { return sizeof(*this); }(), [] { return sizeof text + sizeof(this->text[0]); }());
        std::printf("%zu %zu\n", [text = 'c'] { return sizeof text; }(), [this, text = 1] { return sizeof this->text; }());
    }
};
int main() { Buffer().show(); }
