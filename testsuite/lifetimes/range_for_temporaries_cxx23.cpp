// Since C++23, the temporaries in the range of a for statement live to the end of the loop; parameters do not.
// flags: -std=c++23
// g++: version 12 destroys them before the loop
#include <cstdio>

struct Box {
    const char *name;
    int numbers[2] = {1, 2};
    Box(const char *name) : name(name) {}
    ~Box() { std::printf("~%s\n", name); }
    const int (&items() const)[2] { return numbers; }
};

Box make(const char *name) { return Box(name); }
const Box &same(const Box &box = Box("default")) { return box; }
const Box &first(const Box &box, Box) { return box; }

void choose(bool left) {
    for (int n : left ? Box("left").items() : Box("right").items())
        std::printf("%d\n", n);
}

int find() {
    for (int n : make("returned").items())
        return n;
    return 0;
}

int main() {
    for (int n : Box("plain").items())
        std::printf("%d\n", n);
    for (int n : same().items())
        std::printf("%d\n", n);
    same();
    for (int n : first(Box("kept"), Box("parameter")).items())
        std::printf("%d\n", n);
    for (int n : (make("discarded"), Box("second").items())) {
        std::printf("%d\n", n);
        break;
    }
    choose(true);
    choose(false);
    std::printf("%d\n", find());
    try {
        for (int n : Box("thrown").items())
            throw n;
    } catch (int n) {
        std::printf("caught %d\n", n);
    }
}
