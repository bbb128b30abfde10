// Checks __LINE__, #line, __func__, __COUNTER__, _Pragma and macros from the command line.
// flags: -DLIMIT=7 -DSWITCH -DGONE=1 -UGONE
#include <cstdio>

#define HERE __LINE__
#define JOIN_(a, b) a##b
#define JOIN(a, b) JOIN_(a, b)
#define SCOPED(text) Scope JOIN(scope_, __LINE__)(text)

struct Scope {
    const char *text;
    explicit Scope(const char *t) : text(t) { std::printf("%s %s\n", __func__, text); }
    ~Scope() { std::printf("%s %s\n", __func__, text); }
    const char *operator()() const { return __func__; }
    static const char *named() { return __func__; }
};

namespace tools {
static void overloaded(int) { std::printf("%s %zu\n", __func__, sizeof __func__); }
static void overloaded(double) { std::puts(__FUNCTION__); }
}

_Pragma("GCC diagnostic push")
_Pragma("GCC diagnostic pop")

int main() {
    SCOPED("first");
    SCOPED("second");
    std::printf("%ld %d %d\n", __cplusplus, __STDC_HOSTED__, HERE);
    std::printf("%zu %zu\n", sizeof __DATE__, sizeof __TIME__);
    std::printf("%d %d %d\n", __COUNTER__, __COUNTER__, __COUNTER__);
    tools::overloaded(1);
    tools::overloaded(1.0);
    std::printf("%s %s\n", Scope::named(), Scope("third")());
#ifndef GONE
    std::printf("%d %d\n", LIMIT, SWITCH);
#endif
#line 500
    std::printf("%d\n", __LINE__);
#line 900 "renamed.cpp"
    std::printf("%s:%d\n", __FILE__, HERE);
}
