// Checks that exact matches beat promotions, promotions beat conversions, and nearer bases beat farther ones.
#include <cstddef>
#include <cstdio>

struct A {};
struct B : A {};
struct C : B {};
enum Plain { plain };

const char *number(int) { return "int"; }
const char *number(long) { return "long"; }
const char *number(double) { return "double"; }
const char *number(unsigned char) { return "uchar"; }

const char *pointer(bool) { return "bool"; }
const char *pointer(const void *) { return "void*"; }
const char *pointer(A *) { return "A*"; }
const char *pointer(B *) { return "B*"; }
const char *pointer(std::nullptr_t) { return "nullptr"; }

const char *qualified(int *) { return "int*"; }
const char *qualified(const int *) { return "const int*"; }
const char *qualified(const volatile int *) { return "cv int*"; }

const char *object(A) { return "A"; }
const char *object(const B &) { return "B"; }

const char *character(char) { return "char"; }
const char *character(signed char) { return "schar"; }
const char *character(unsigned char) { return "uchar"; }
const char *character(wchar_t) { return "wchar"; }
const char *character(int) { return "int"; }

const char *two(int, double) { return "int,double"; }
const char *two(long, long) { return "long,long"; }
const char *extent(int (&)[2]) { return "two"; }
const char *extent(int (&)[3]) { return "three"; }

int main() {
    short s = 1;
    std::printf("%s %s %s %s %s %s\n", number(s), number('a'), number(1.f), number(true), number(plain), number(1L));
    C c;
    A a;
    int n = 0, three[3] = {};
    const int k = 0;
    volatile int v = 0;
    std::printf("%s %s %s %s %s\n", pointer(&c), pointer(&a), pointer(&n), pointer(nullptr), pointer(2.0));
    std::printf("%s, %s, %s\n", qualified(&n), qualified(&k), qualified(&v));
    std::printf("%s %s\n", object(c), object(a));
    std::printf("%s %s %s %s\n", character('a'), character((signed char)1), character(L'a'), character(u'a'));
    std::printf("%s %s %s\n", two(s, 1.f), two(1L, 1), extent(three));
}
