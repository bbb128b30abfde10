// Checks calls through a class whose nearly empty virtual primary base lives elsewhere in the complete object.
// layout: itanium
#include <cstdio>

struct Unknown {
    virtual int query() { return 0; }
    virtual int release() { return -1; }
    virtual Unknown *self() { return this; }
    virtual ~Unknown() {}
};
struct Readable : virtual Unknown { virtual int read() = 0; };
struct Writable : virtual Unknown { virtual int write(int) = 0; };

struct Source : virtual Readable {
    int data = 11;
    Source() { std::printf("Source %d\n", static_cast<Unknown *>(this)->query()); }
    int read() override { return data; }
    int query() override { return data + 1; }
};
struct Sink : virtual Writable {
    int total = 20;
    Sink() { std::printf("Sink %d %d\n", static_cast<Unknown *>(this)->release(), query()); }
    ~Sink() { std::printf("~Sink %d\n", static_cast<Writable *>(this)->release()); }
    int write(int n) override { return total += n; }
    int release() override { return total; }
    Sink *self() override { return this; }
};
struct Pipe : Source, Sink { int write(int n) override { return data = n; } };
struct Flipped : Sink, Source {};

static void exercise(Readable &r, Writable &w) {
    Unknown &u = w;
    std::printf("%d\n", w.write(5));
    std::printf("%d %d %d %d\n", r.read(), r.query(), w.query(), u.query());
    std::printf("%d %d %d\n", r.release(), w.release(), u.release());
    std::printf("%d %d %td\n", r.self() == &u, w.self() == &u, (char *)&w - (char *)&u);
}

int main() {
    Pipe pipe;
    exercise(pipe, pipe);
    Flipped *flipped = new Flipped;
    exercise(*flipped, *flipped);
    delete static_cast<Readable *>(flipped);
}
