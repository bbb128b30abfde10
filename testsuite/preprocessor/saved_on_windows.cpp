// Saved with a byte-order mark, CRLF and a comment in Windows-1252: cafÈ.
#include <cstdio>
#define SUM(a, b) \
    ((a) + (b))
int main() {
    int gr√∂√üe = SUM(1, 2); // ends a comment: */
    const char *bytes = "È√©";
    std::printf("%d %d %d\n", gr\u00f6\u00dfe, bytes[0], bytes[1]);
    std::puts(R"(a
b)");
}