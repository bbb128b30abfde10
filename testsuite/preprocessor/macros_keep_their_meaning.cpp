// Macros of the program and of the C headers, in expressions, declarations and strings.
#define T 3 // the built-in headers have template parameters of this name
#include <cinttypes>
#include <climits>
#include <cmath>
#include <cstdio>

#define COLORS(X) X(red) X(green) X(blue)
#define ENUMERATOR(name) color_##name,
#define NAME(name) #name,
enum Color { COLORS(ENUMERATOR) color_count };
const char *const names[] = {COLORS(NAME)};

#define SHOW(format, ...) std::printf("%d: " format "\n", __LINE__ __VA_OPT__(,) __VA_ARGS__)
#define SQUARE(x) ((x) * (x))

#pragma pack(push, 2)
struct Packed { char c; long l; };
#pragma pack(pop)
struct Loose { char c; long l; };

int main() <%
    for (int i = 0; i not_eq color_count; ++i) SHOW("%s", names<:i:>);
    SHOW("no arguments");
    SHOW("%d %g", SQUARE(T + 1), std::sqrt(T * T));
    SHOW("%" PRId64 " %d %d", INT64_MAX, -EOF, INT_MIN / 2);
    SHOW("%zu %zu", sizeof(Packed), sizeof(Loose));
    SHOW("%s", R"x(raw \n "text" ??/ */)x");
#line 100 "renamed.cpp"
    SHOW("%s", __FILE__);
%>
