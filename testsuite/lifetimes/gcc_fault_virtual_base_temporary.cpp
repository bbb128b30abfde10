// g++: g++ 12 destroys the temporary at once; clang does not.
// A reference to any base subobject extends the life of the complete temporary ([class.temporary]).
#include <cstdio>

struct Empty { void use() const { std::puts("used"); } };
struct Middle : Empty {
    long data = 1;
    ~Middle() { std::puts("destroyed"); }
};
struct Whole : virtual Middle {};

int main() {
    const Empty &kept = Whole();
    kept.use();
}
