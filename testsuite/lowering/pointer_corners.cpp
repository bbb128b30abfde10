// Pointer conversions that C does not make by itself, and constant addresses.
#include <cstdio>
#include <cstdint>
#include <typeinfo>
struct A { int a = 1; virtual ~A() {} }; struct B { int b = 2; virtual int f() const { return b; } }; struct C : A, B { int f() const override { return 9; } };
B* next(C* p, int& calls) { calls++; return p; }
C* counted(C* p, int& calls) { calls++; return p; }
int twice(int n) { return 2 * n; }
int (&fref)(int) = twice; int (*const table[])(int) = {twice, &twice, nullptr};
C object; B* const base = &object; int* const field = &object.b; const char* const tail = "hello" + 2; int numbers[4]; int* const last = numbers + 3; int& middle = numbers[2];
int (*rows(int (&m)[2][3]))[3] { return m; }
void takes(const int (&)[], decltype(nullptr)) {}
struct M { mutable int n; mutable int arr[2]; struct In { int v; }; mutable In in; void bump() const { n++; arr[1]++; in.v++; } };
int main() {
    int calls = 0; C c; B* b = counted(nullptr, calls); B* d = counted(&c, calls); printf("%d %d %d\n", calls, !b, static_cast<C*>(d)->a);
    printf("%d %d %d %d\n", fref(2), (*table[1])(3), (***twice)(4), table[2] == nullptr);
    printf("%d %d %s %td %td\n", base->f(), *field, tail, last - numbers, &middle - numbers);
    int m[2][3] = {{1, 2, 3}, {4, 5, 6}}; const int (*cm)[3] = rows(m); printf("%d %d %d\n", cm[1][2], cm == m, *(calls ? cm : m)[0]);
    void* v = reinterpret_cast<void*>(twice); printf("%d\n", reinterpret_cast<int (*)(int)>(v)(5));
    float fl = 1; printf("%d %d\n", reinterpret_cast<unsigned char&>(fl), (int)(std::uintptr_t)(char*)5);
    decltype(nullptr) np = nullptr; int* ip = np; bool nb(np); printf("%d %d %d\n", !ip, nb, np == nullptr); takes(numbers, np);
    const M mm{}; mm.bump(); printf("%d %d %d\n", mm.n, mm.arr[1], mm.in.v);
    const char* cs = "x"; char** pp = const_cast<char**>(&cs); const char* const* cc = pp; printf("%s %d\n", *cc, cc == pp);
    volatile int vi = 1; vi; vi = vi + 1; int* volatile vp = nullptr; printf("%d %d\n", vi, !vp);
    printf("%d %d\n", typeid(*next(&c, calls)) == typeid(C), d == &c);
    using I = int; int n = 1; n.~I(); (&n)->I::~I(); int&& moved = static_cast<int&&>(calls); printf("%d\n", moved);
}
