// Checks typeid names of fundamental, pointer, array, function and member pointer types.
#include <cstddef>
#include <cstdio>
#include <typeinfo>

#define NAME(...) std::printf("%s: %s\n", #__VA_ARGS__, typeid(__VA_ARGS__).name())

struct S;
struct S { int n; };

int main() {
    const std::type_info *simple[] = {
        &typeid(void), &typeid(bool), &typeid(char), &typeid(signed char), &typeid(unsigned char),
        &typeid(short), &typeid(unsigned short), &typeid(int), &typeid(unsigned), &typeid(long),
        &typeid(unsigned long), &typeid(long long), &typeid(unsigned long long), &typeid(float),
        &typeid(double), &typeid(long double), &typeid(wchar_t), &typeid(char8_t), &typeid(char16_t),
        &typeid(char32_t), &typeid(std::nullptr_t)};
    for (auto *t : simple) std::printf("%s ", t->name());
    std::puts("");
    NAME(const int &);
    NAME(const char *);
    NAME(const volatile int *const *);
    NAME(int[3][4]);
    NAME(double (*)[2]);
    NAME("abc");
    NAME(void());
    NAME(int (*)(const char *, ...));
    NAME(void (*)(int &, int &&, const int) noexcept);
    NAME(char *(char *, const char *, const char *));
    NAME(int S::*);
    NAME(S (S::*)(const S &) const);
    NAME(void (S::*)() &);
    NAME(void (S::*)(S *, S *) const &&);
    NAME(1 + 1L);
    NAME('a' + 'b');
    NAME(1 < 2);
    NAME(sizeof 1);
}
