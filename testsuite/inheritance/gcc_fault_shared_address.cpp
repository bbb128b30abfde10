// g++: g++ 12 gives two objects of one type the same address; clang does not.
// layout: itanium
// The empty virtual base of a [[no_unique_address]] member lies beyond its data ([intro.object]).
#include <cstdio>

struct Tag {};
struct Inner : virtual Tag { [[no_unique_address]] Tag first; };
struct Outer {
    [[no_unique_address]] Inner inner;
    Tag next;
};

int main() {
    Outer outer;
    const Tag *base = &outer.inner;
    std::printf("%s\n", base == &outer.next ? "shared" : "distinct");
}
