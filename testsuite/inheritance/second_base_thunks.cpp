// Checks that an overrider gets the same this through either base, and that conversions keep null null.
// layout: itanium
#include <cstdio>

static const char *origin;
static long at(const void *p) { return static_cast<const char *>(p) - origin; }

struct Result { long where[4]; ~Result() {} };

struct Reader {
    long position = 1;
    virtual void locate() { std::printf("Reader at %ld\n", at(this)); }
};
struct Writer {
    long written = 2;
    virtual void locate() { std::printf("Writer at %ld\n", at(this)); }
    virtual Result report(char, double, const long &) const { return {}; }
    virtual long inherited() { return written; }
};
struct File : Reader, Writer {
    long size = 3;
    void locate() override { std::printf("File at %ld, size %ld\n", at(this), size); }
    Result report(char c, double d, const long &l) const override { return {{c, long(d), l, size}}; }
};
struct Padding { long bytes[3] = {}; virtual void unused() {} };
struct Log : Padding, File { long inherited() override { return -written; } };

static File *counted(File *f) { std::puts("evaluated once"); return f; }

static void exercise(File &file) {
    Reader *r = &file;
    Writer *w = counted(&file);
    r->locate();
    w->locate();
    w->Writer::locate();
    Result result = w->report('a', 2.5, 7);
    std::printf("%ld %ld %ld %ld %ld\n", result.where[0], result.where[1], result.where[2], result.where[3], file.inherited());
    std::printf("%ld %ld %d\n", at(w), at(static_cast<File *>(w)), w == &file);
}

int main() {
    File file;
    origin = reinterpret_cast<char *>(&file);
    exercise(file);
    Log log;
    origin = reinterpret_cast<char *>(&log);
    exercise(log);
    Writer *none = counted(nullptr);
    std::printf("%d %d %d\n", !none, !static_cast<Log *>(none), none == counted(nullptr));
}
