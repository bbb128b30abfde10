// Local names that C, its headers or the generated code also use.
#include <cstdio>
#include <cerrno>
struct tmp { int v; tmp(int v) : v(v) {} ~tmp() {} };
struct Node { int Node2; };
int result = 1, value = 2, i = 3, object = 4;
int use(const tmp& t) { return t.v; }
tmp make(int result) { return tmp(result + ::result); }
namespace a { int x = 1; } namespace b { int x = 2; }
int shadow(int Node) { struct Node n{Node}; return n.Node2; }
template <class... T> int add(T... args) { return (args + ...); }
int main() {
    int tmp2 = use(tmp(value)) + use(make(i));
    int restrict = 1, _Bool = 2, a_x = a::x, memcpy = 4, size_t = 5, typeof_ = 6, operator_new = 7, cxx_throwing = 8, bool_ = 0, atexit = 1, offsetof_ = 0;
    tmp array[2] = {1, 2}; int* p = new int(object); static tmp st(3);
    int this_ = 0, va_arg_ = 0, assert = 1, I = 2, complex = 3, noreturn = 4, linux_ = 0, abort = 2;
    try { goto catch2; catch2: throw 1; } catch (int exception) { printf("%d ", exception); }
    printf("%d %d %d %d\n", tmp2, restrict + _Bool + a_x + memcpy + size_t + typeof_ + operator_new + cxx_throwing + bool_ + atexit + offsetof_, *p + array[1].v + st.v, shadow(3) + add(1, 2, 3));
    printf("%d\n", this_ + va_arg_ + assert + I + complex + noreturn + linux_ + abort);
    delete p;
    { int x = 1; { int y = x; int x = y + 1; printf("%d\n", x); } }
}
