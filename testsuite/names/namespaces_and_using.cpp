// Checks nested, inline, unnamed and reopened namespaces, aliases, using-declarations and using-directives.
#include <cstdio>

int value = 1;
namespace outer {
int value = 2;
namespace inner {
int value = 3;
int sum();
struct Later;
}
int only_outer = 20;
}
int outer::inner::sum() { return value + outer::value + ::value + only_outer; }
struct outer::inner::Later { int n = value; };
namespace outer::inner::deep { int get() { return value * 10; } }
namespace short_name = outer::inner::deep;

namespace lib {
namespace v1 { const char *version() { return "v1"; } }
inline namespace v2 { const char *version() { return "v2"; } }
namespace { int hidden = 7; }
void f(int) { std::puts("f(int)"); }
}
namespace { int hidden = 8; }
using lib::f;
namespace lib { void f(char) { std::puts("f(char)"); } }

namespace first { int shared = 100; int value = 4; }
namespace second { using namespace first; int own = 200; }

int main() {
    std::printf("%d %d %d\n", outer::inner::sum(), outer::inner::Later().n, short_name::get());
    std::printf("%s %s %s\n", lib::version(), lib::v1::version(), lib::v2::version());
    std::printf("%d %d\n", hidden, lib::hidden);
    f('c');
    lib::f('c');
    {
        using namespace second;
        std::printf("%d %d %d\n", shared + own, second::value, ::value);
        int shared = 5;
        std::printf("%d\n", shared);
    }
    using outer::value, outer::inner::sum;
    value += 10;
    std::printf("%d %d %d\n", value, ::value, sum());
}
