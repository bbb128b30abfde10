// Checks handler order and matching through second, virtual, ambiguous and private bases.
#include <cstdio>

#pragma GCC diagnostic ignored "-Wcatch-value"
#pragma GCC diagnostic ignored "-Wexceptions"

struct Error { int code = 1; virtual const char *name() const { return "Error"; } virtual ~Error() {} };
struct Io : virtual Error { int fd = 2; const char *name() const override { return "Io"; } };
struct Parse : virtual Error { int line = 3; };
struct Config : Parse, Io { Config() { code = 4; } const char *name() const override { return "Config"; } };

struct Tag { int tag = 5; };
struct Left : Tag {};
struct Right : Tag { Right() { tag = 6; } };
struct Twice : Left, Right {};
struct Hidden : private Tag {};
struct Second : Error, Tag {};

static void raise(int which) {
    switch (which) {
    case 0: throw Config();
    case 1: throw Parse();
    case 2: throw Twice();
    case 3: throw Hidden();
    case 4: throw Second();
    }
    Config config;
    Error &as_base = config;
    throw as_base;
}

int main() {
    for (int i = 0; i < 6; i++) {
        try {
            raise(i);
        } catch (const Tag &t) {
            std::printf("Tag %d\n", t.tag);
        } catch (Right r) {
            std::printf("Right %d\n", r.tag);
        } catch (Io &io) {
            std::printf("Io %d %d %s\n", io.fd, io.code, io.name());
        } catch (const Error &e) {
            std::printf("Error %d %s\n", e.code, e.name());
        } catch (...) {
            std::puts("something else");
        }
    }
    try { raise(0); } catch (Io sliced) { std::printf("%s %d\n", sliced.name(), sliced.code); }
}
