// While a base is being built, it has its own virtual functions but the complete object's offsets.
// That mixture needs a vtable of its own: a construction vtable.
// layout: itanium
#include <cstdio>

struct Stream {
    int state = 0;
    virtual const char *kind() const { return "Stream"; }
};

struct Input : virtual Stream {
    Input() {
        const Stream *shared = this;
        long distance = (const char *)shared - (const char *)this;
        std::printf("%s, with its Stream %ld bytes on\n", shared->kind(), distance);
    }
    const char *kind() const override { return "Input"; }
};

struct File : Input {
    char buffer[64] = {};
    const char *kind() const override { return "File"; }
};

int main() {
    Input alone;
    // The same constructor runs again: kind() is still Input's, but Stream has moved.
    File file;
    const Stream &stream = file;
    std::printf("%s\n", stream.kind());
}
