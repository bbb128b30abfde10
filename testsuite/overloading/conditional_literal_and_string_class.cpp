// In "?:" a string literal converts to a class that also converts to const char *.
#include <cstdio>
struct Text {
    const char *p;
    Text(const char *p) : p(p) {}
    operator const char *() const { return p; }
};
Text title = "title";
const char *pick(bool none) { return none ? "" : title; }
int main() { printf("[%s] [%s]\n", pick(true), pick(false)); }
